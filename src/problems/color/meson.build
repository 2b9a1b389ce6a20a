library_sources += files('bound.c', 'evaluate.c', 'model.c', 'solve.c')
