library_sources += files('gains.c', 'miniature.c', 'placement.c', 'sweep.c', 'terms.c', 'twins.c')
