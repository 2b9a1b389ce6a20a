library_sources += files('swap.c')
