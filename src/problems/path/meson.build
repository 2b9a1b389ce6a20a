library_sources += files('construct.c', 'contract.c', 'plan.c', 'solve.c', 'walk.c')
