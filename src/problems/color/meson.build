library_sources += files('bound.c', 'evaluate.c', 'legs.c', 'model.c', 'solve.c')
