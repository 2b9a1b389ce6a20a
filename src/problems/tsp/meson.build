library_sources += files('arrange.c', 'circuit.c', 'evaluate.c', 'obstacles.c', 'solve.c', 'tsp.c')
