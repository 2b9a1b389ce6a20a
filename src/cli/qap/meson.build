commands += {'sa-qap': {'sources': files('main.c')}}
