library_sources += files('construct.c', 'contract.c', 'solve.c', 'walk.c')
