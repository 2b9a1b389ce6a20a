libanneal_mpi = both_libraries('anneal-mpi', 'mpi.c',
  link_whole: support_library,
  dependencies: [mpi_dep, m_dep],
  kwargs: library_settings,
)
anneal_mpi_dep = declare_dependency(link_with: libanneal_mpi, dependencies: [anneal_dep, mpi_dep])
meson.override_dependency('anneal-mpi', anneal_mpi_dep)
# Debian names whichever MPI is installed mpi-c; elsewhere, compile with mpicc.
mpi_package = dependency('mpi-c', method: 'pkg-config', required: false)
pkgconfig.generate(libanneal_mpi, description: 'Simulated annealing over the ranks of an MPI job',
  requires: ['anneal', mpi_package.found() ? 'mpi-c' : []])
loaded_libraries += libanneal_mpi.get_shared_lib()
