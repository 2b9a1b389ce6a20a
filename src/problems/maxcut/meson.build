library_sources += files('cooling.c', 'evaluate.c', 'replica.c', 'single.c', 'solve.c')
