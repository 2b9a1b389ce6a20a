library_sources += files('arcs.c', 'path.c', 'precedence.c', 'prices.c')
