library_sources += files('labeling.c', 'vertex_set.c')
