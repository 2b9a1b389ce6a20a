library_sources += files('descent.c', 'or_opt.c')
