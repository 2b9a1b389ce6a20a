library_sources += files('order.c', 'ring.c', 'row.c', 'ties.c')
