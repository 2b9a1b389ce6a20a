library_sources += files('graft.c', 'kempe.c', 'lane_flip.c', 'recolor.c', 'trade.c')
