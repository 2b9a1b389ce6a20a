foreach topic : ['svg', 'trace', 'map', 'vrp', 'qap', 'graph', 'box']
  subdir(topic)
endforeach
