library_sources += files('alternation.c', 'beam.c', 'exchange.c', 'k_opt.c', 'kick.c', 'subtours.c')
