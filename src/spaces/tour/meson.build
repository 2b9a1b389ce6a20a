library_sources += files('ascent.c', 'candidates.c', 'census.c', 'cities.c', 'edit.c', 'greedy.c', 'sparse.c', 'tour.c')
