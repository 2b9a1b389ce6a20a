left_out = []
if not igraph_dep.found()
  left_out += ['igraph.h', 'streets.h']
endif
if not mpi_dep.found()
  left_out += ['mpi.h']
endif
install_subdir('anneal', install_dir: get_option('includedir'), exclude_files: left_out)
