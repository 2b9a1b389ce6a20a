library_sources += files(
  'construct.c', 'evaluate.c', 'forcing.c', 'model.c', 'obstacles.c', 'paths.c', 'solve.c',
  'tour.c',
)
