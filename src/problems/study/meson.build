library_sources += files(
  'catalogue.c', 'compare.c', 'comparison.c', 'published.c', 'study.c', 'trial.c', 'tune.c',
)
