project('anneal', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>=0.61.0',
  default_options: ['c_std=c11', 'buildtype=release', 'b_ndebug=if-release', 'warning_level=2'],
)

cc = meson.get_compiler('c')
pkgconfig = import('pkgconfig')

# Without contraction, every machine computes the same bits.
add_project_arguments('-D_GNU_SOURCE', '-ffp-contract=off', '-fno-math-errno',
  '-fno-trapping-math', language: 'c')
add_project_arguments(cc.get_supported_arguments('-Wno-psabi'), language: 'c') # inlined vectors
strict_warnings = cc.get_supported_arguments(
  '-Wpedantic', '-Wconversion', '-Wsign-conversion', '-Wshadow', '-Wstrict-prototypes',
  '-Wmissing-prototypes', '-Wcast-qual', '-Wvla', '-Wformat=2', '-Wundef',
)

m_dep = cc.find_library('m')
dl_dep = cc.find_library('dl', required: false)
threads_dep = dependency('threads')
openmp_dep = dependency('openmp', required: get_option('openmp'))
zlib_dep = dependency('zlib')
jansson_dep = dependency('jansson')
csv_dep = cc.find_library('csv', has_headers: 'csv.h')
igraph_dep = dependency('igraph', version: '>=0.10', required: get_option('igraph'),
  include_type: 'system')
mpi_dep = dependency('mpi', language: 'c', required: get_option('mpi'), include_type: 'system')
muparser_dep = dependency('muparser', required: get_option('formulas'), include_type: 'system')
if not openmp_dep.found()
  add_project_arguments('-Wno-unknown-pragmas', language: 'c')
endif

public_include = include_directories('include')
private_include = include_directories('include', 'src')

subdir('include')
subdir('src')
if not meson.is_subproject()
  subdir('examples')
  subdir('tests')
  subdir('bench')
endif
