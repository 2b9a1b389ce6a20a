library_sources += files(
  'columns.c', 'distances.c', 'finder.c', 'geojson.c', 'json.c', 'match.c', 'nodes.c',
  'read.c', 'read_solution.c', 'stops.c', 'tsplib.c', 'tsplib_build.c', 'tsplib_parse.c', 'visits.c',
  'weights.c', 'write_solution.c',
)
