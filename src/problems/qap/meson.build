library_sources += files('plan.c', 'qap.c', 'solve.c', 'survey.c', 'walk.c')
