library_sources += files('order.c', 'ring.c', 'ties.c')
