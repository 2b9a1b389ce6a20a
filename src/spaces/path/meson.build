library_sources += files('arcs.c', 'path.c', 'pool.c', 'precedence.c', 'prices.c')
