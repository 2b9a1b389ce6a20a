igraph_sources += files('read.c', 'streets.c', 'travel.c')
