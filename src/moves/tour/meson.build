library_sources += files('alternation.c', 'beam.c', 'exchange.c', 'k_opt.c', 'kick.c', 'long_edges.c',
  'subtours.c')
