library_sources += files('arrange.c', 'breadth.c', 'descend.c', 'relax.c', 'start.c', 'walk.c')
