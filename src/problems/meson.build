foreach topic : ['custom', 'tsp', 'tour', 'path', 'permutation', 'qap', 'arrange', 'vrp', 'maxcut', 'color', 'partition', 'independent', 'cycle', 'energy', 'box', 'study']
  subdir(topic)
endforeach
