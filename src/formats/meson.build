foreach topic : ['text', 'tsp', 'vrp', 'qap', 'graph']
  subdir(topic)
endforeach
