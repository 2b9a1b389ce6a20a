library_sources += files('curve.c', 'kd_tree.c', 'neighbours.c', 'radix_sort.c')
