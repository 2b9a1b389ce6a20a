library_sources += files('layout.c', 'lines.c', 'map.c', 'stops.c', 'tsp.c')
