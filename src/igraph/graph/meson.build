igraph_sources += files(
  'convert.c', 'guard.c', 'import.c', 'import_attributes.c', 'import_names.c', 'import_text.c',
  'import_weights.c', 'layout.c', 'solve.c', 'unfold.c',
)
