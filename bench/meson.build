nlopt_dep = dependency('nlopt', required: false)
shared_module('functions', 'functions.c', name_prefix: '',
  dependencies: [anneal_dep, nlopt_dep], c_args: nlopt_dep.found() ? ['-DHAVE_NLOPT'] : [])
