library_sources += files('depot.c', 'graft.c', 'insertion.c', 'recreate.c', 'ruin.c', 'splice.c', 'swap.c',
  'two_opt.c')
