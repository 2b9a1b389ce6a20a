library_sources += files('coloring.c', 'cores.c', 'labeling.c', 'lanes.c', 'quadratic.c',
  'replicas.c', 'spins.c', 'verdict.c', 'vertex_set.c')
