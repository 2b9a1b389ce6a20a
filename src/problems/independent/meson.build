library_sources += files('evaluate.c', 'reduce.c', 'solve.c', 'start.c')
