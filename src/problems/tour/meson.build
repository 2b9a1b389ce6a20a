library_sources += files('job.c', 'plan.c', 'population.c', 'regions.c', 'round.c',
  'seams.c', 'solve.c', 'state.c', 'whole.c')
