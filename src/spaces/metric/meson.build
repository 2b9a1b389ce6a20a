library_sources += files('metric.c', 'network.c', 'places.c', 'points.c', 'reference.c', 'table.c')
