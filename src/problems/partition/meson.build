library_sources += files('cycle.c', 'elite.c', 'evaluate.c', 'model.c', 'solve.c')
