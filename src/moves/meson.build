library_sources += files('mix.c')
foreach topic : ['tour', 'path', 'permutation', 'assignment', 'routes', 'graph', 'labels', 'box']
  subdir(topic)
endforeach
