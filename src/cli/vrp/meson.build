commands += {'sa-vrp': {'sources': files('main.c', 'report.c', '../tsp/network.c')}}
