library_sources += files('chain.c', 'swap.c')
