commands += {'sa-graph': {'sources': files('files.c', 'main.c', 'problems.c', 'solver.c')}}
