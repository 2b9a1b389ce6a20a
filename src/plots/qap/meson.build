library_sources += files('layout.c', 'plot.c')
