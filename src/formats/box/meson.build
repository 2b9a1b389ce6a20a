library_sources += files('comparison.c', 'point.c')
