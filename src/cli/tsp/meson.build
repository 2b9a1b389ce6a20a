commands += {'sa-tsp': {'sources': files('main.c', 'network.c', 'route.c')}}
