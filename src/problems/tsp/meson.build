library_sources += files('arrange.c', 'circuit.c', 'evaluate.c', 'solve.c', 'tsp.c')
