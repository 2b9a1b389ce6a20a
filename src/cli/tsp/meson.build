commands += {'sa-tsp': {'sources': files('hcp.c', 'main.c', 'network.c', 'route.c',
  '../graph/files.c', '../graph/solver.c')}}
