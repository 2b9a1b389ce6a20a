library_sources += files('create.c', 'evaluate.c', 'itinerary.c', 'obstacles.c', 'pressure.c', 'savings.c',
  'settings.c', 'solve.c', 'start.c', 'team.c', 'timetable.c', 'walker.c')
