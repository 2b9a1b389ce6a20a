library_sources += files('permutation.c', 'tour.c', 'tour_walk.c', 'walk.c')
