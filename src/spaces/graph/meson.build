library_sources += files(
  'adjacency.c', 'answer.c', 'attributes.c', 'field.c', 'graph.c', 'names.c', 'necklace.c',
  'packing.c', 'ports.c', 'ranking.c', 'relink.c',
)
