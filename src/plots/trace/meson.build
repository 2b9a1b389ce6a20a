library_sources += files('plot.c', 'trace.c')
