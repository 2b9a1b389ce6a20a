library_sources += files('job.c', 'plan.c', 'population.c', 'regions.c', 'round.c',
  'solve.c', 'state.c', 'whole.c')
