library_sources += files('clustering.c', 'coloring.c', 'cores.c', 'fines.c', 'labeling.c',
  'lanes.c', 'levels.c', 'parts.c', 'quadratic.c', 'replicas.c', 'spins.c', 'verdict.c',
  'vertex_set.c')
