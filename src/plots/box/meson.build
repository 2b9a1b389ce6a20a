library_sources += files('comparison.c', 'contour.c', 'function.c', 'survey.c')
