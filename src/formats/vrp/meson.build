library_sources += files('clock.c', 'deliveries.c', 'read.c', 'read_solution.c', 'solomon.c',
  'vrplib.c', 'vrplib_sections.c', 'vrplib_triangle.c', 'write_solution.c')
