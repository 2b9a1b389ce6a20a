library_sources += files('edges.c', 'plot.c', 'vertices.c')
