library_sources += files('ascent.c', 'bound.c', 'candidates.c', 'census.c', 'cities.c',
  'dendrogram.c', 'edit.c', 'greedy.c', 'numbering.c', 'one_tree.c', 'region.c', 'sparse.c', 'stitch.c', 'tour.c')
