library_sources += files('plot.c')
