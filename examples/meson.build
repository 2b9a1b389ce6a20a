# An example's name says which further library it needs.
foreach source : run_command('../scripts/find-sources', '*.c', check: true).stdout().split()
  if source.contains('mpi')
    needed = mpi_dep.found() ? anneal_mpi_dep : disabler()
  elif source.contains('igraph') or source.contains('road')
    needed = igraph_dep.found() ? anneal_igraph_dep : disabler()
  else
    needed = anneal_dep
  endif
  name = source.replace('.c', '')
  test(name, executable(name, source, dependencies: needed, c_args: strict_warnings),
    suite: 'examples',
    env: source.contains('mpi') ? {'ASAN_OPTIONS': 'detect_leaks=0'} : {}) # Open MPI's own leaks
endforeach
