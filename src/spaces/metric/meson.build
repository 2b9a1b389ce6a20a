library_sources += files('metric.c', 'points.c', 'reference.c', 'table.c')
