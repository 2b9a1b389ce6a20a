# Each topic's folder adds its files to one of these lists.
library_sources = []
igraph_sources = []

foreach layer : ['core', 'schedules', 'engine', 'spaces', 'moves', 'problems', 'formats', 'plots']
  subdir(layer)
endforeach

library_settings = {
  'include_directories': private_include,
  'c_args': strict_warnings,
  'gnu_symbol_visibility': 'hidden',
  'version': meson.project_version(),
  'install': true,
  'install_rpath': '$ORIGIN',
}
library_dependencies = [m_dep, openmp_dep, zlib_dep, jansson_dep, csv_dep]
libanneal = both_libraries('anneal', library_sources,
  link_whole: support_library,
  dependencies: library_dependencies,
  kwargs: library_settings,
)
anneal_shared_dep = declare_dependency(link_with: libanneal.get_shared_lib(),
  include_directories: public_include)
anneal_dep = declare_dependency(dependencies: [anneal_shared_dep, m_dep])
meson.override_dependency('anneal', anneal_dep)
pkgconfig.generate(libanneal, libraries: '-lm',
  description: 'Simulated annealing for tours, routes, graphs and functions')

# Commands load these only when a run needs them.
loaded_libraries = []
if igraph_dep.found()
  subdir('igraph')
endif
if mpi_dep.found()
  subdir('mpi')
endif
subdir('cli')
alias_target('commands', command_programs, loaded_libraries)
