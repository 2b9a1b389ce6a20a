library_sources += files('descent.c', 'graft.c', 'or_opt.c')
