foreach topic : ['text', 'tsp', 'vrp', 'qap', 'graph', 'box']
  subdir(topic)
endforeach
