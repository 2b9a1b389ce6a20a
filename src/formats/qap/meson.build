library_sources += files('instance.c', 'numbers.c', 'solution.c')
