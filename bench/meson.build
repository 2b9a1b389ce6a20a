nlopt_dep = dependency('nlopt', required: false)
shared_module('functions', 'functions.c', name_prefix: '',
  dependencies: [anneal_dep, nlopt_dep], c_args: nlopt_dep.found() ? ['-DHAVE_NLOPT'] : [])
if mpi_dep.found()
  executable('traffic', 'traffic.c', dependencies: anneal_mpi_dep, c_args: strict_warnings)
endif

gsl_dep = dependency('gsl', required: false)
if gsl_dep.found()
  executable('gsl', 'gsl.c', dependencies: gsl_dep)
endif
