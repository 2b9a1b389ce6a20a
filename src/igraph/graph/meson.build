igraph_sources += files('guard.c')
