library_sources += files('job.c', 'plan.c', 'population.c', 'solve.c', 'state.c', 'whole.c')
