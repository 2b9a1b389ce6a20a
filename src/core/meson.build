# These export nothing, so each of our libraries and commands can hold its own copy.
support_library = static_library('anneal-support',
  files('error.c', 'memory.c', 'number.c', 'output.c'),
  include_directories: private_include,
  c_args: strict_warnings,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

library_sources += files('archive.c', 'cores.c', 'hash.c', 'names.c', 'random.c', 'result.c',
  'sealed_file.c')
library_sources += configure_file(input: 'version.c.in', output: 'version.c',
  configuration: {'VERSION': meson.project_version()})
