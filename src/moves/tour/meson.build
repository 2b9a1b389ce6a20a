library_sources += files('alternation.c', 'exchange.c', 'k_opt.c', 'kick.c', 'subtours.c')
