foreach topic : ['metric', 'geometry', 'tour', 'path', 'permutation', 'assignment', 'routes', 'graph', 'labels', 'box']
  subdir(topic)
endforeach
