library_sources += files(
  'answer.c', 'noise.c', 'plain.c', 'plan.c', 'portfolio.c', 'reanneal.c', 'solve.c', 'state.c',
)
