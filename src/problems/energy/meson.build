library_sources += files('evaluate.c', 'solve.c')
