foreach topic : ['svg', 'map', 'vrp', 'qap', 'graph', 'box']
  subdir(topic)
endforeach
