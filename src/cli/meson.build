commands = {}
foreach topic : ['front', 'tsp', 'vrp', 'qap', 'graph', 'min', 'study']
  subdir(topic)
endforeach
