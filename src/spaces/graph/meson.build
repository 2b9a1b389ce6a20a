library_sources += files('adjacency.c', 'attributes.c', 'graph.c', 'names.c')
