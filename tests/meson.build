check_dep = dependency('check', required: get_option('tests'))
if not check_dep.found()
  subdir_done()
endif

# Every tests/**/test_*.c is a Check program, and so is every corpus_*.c, which needs the public
# benchmark files. Other .c files in a folder named `support` are shared by all of them.
find_sources = find_program('../scripts/find-sources')
support_sources = run_command(find_sources, '*/support/*.c', check: true).stdout().split()
test_sources = run_command(find_sources, '*/test_*.c', '*/corpus_*.c', check: true).stdout().split()

test_dependencies = [check_dep, threads_dep, library_dependencies]
test_include = [private_include, include_directories('.')]
test_arguments = [
  '-DTEST_SOURCE_DIR="@0@"'.format(meson.project_source_root()),
  '-DTEST_BUILD_DIR="@0@"'.format(meson.project_build_root()),
  '-O1',
]
test_support = static_library('test-support', support_sources,
  include_directories: test_include, c_args: test_arguments, dependencies: test_dependencies)
zoo = static_library('zoo', 'zoo/zoo.c', 'zoo/instances.c', 'zoo/regions.c',
  include_directories: test_include, c_args: test_arguments)
executable('store', 'zoo/store.c', include_directories: test_include,
  link_with: [zoo, libanneal.get_static_lib()], dependencies: library_dependencies)
valgrind = find_program('valgrind', required: false)
# Helgrind does not know the locks inside LLVM's OpenMP runtime, and reports them as races.
can_run_helgrind = (valgrind.found() and get_option('b_sanitize') == 'none' and
  not meson.is_cross_build() and meson.get_compiler('c').get_id() == 'gcc')
wrap_allocation = '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc'

foreach source : test_sources
  needs_igraph = source.contains('igraph')
  if needs_igraph and not igraph_dep.found()
    continue
  endif
  name = source.replace('.c', '').replace('test_', '').underscorify()
  program = executable(name, source,
    include_directories: test_include,
    c_args: test_arguments,
    link_args: wrap_allocation,
    link_with: [test_support, zoo, libanneal.get_static_lib()],
    # Whole, or its calls would go to the shared libanneal, whose allocations are not wrapped.
    link_whole: needs_igraph ? libanneal_igraph.get_static_lib() : [],
    dependencies: [test_dependencies, needs_igraph ? igraph_dep : []],
  )
  test(name, program, suite: source.contains('corpus_') ? 'corpus' : 'unit', timeout: 600,
    env: {'OMP_WAIT_POLICY': 'passive'})
  if name == 'zoo_separate' and can_run_helgrind
    test('zoo_helgrind', valgrind, args: ['--tool=helgrind', '--error-exitcode=1', '-q', program],
      suite: 'helgrind', timeout: 600, env: {'CK_FORK': 'no'})
  endif
endforeach

subdir('cli')
subdir('fuzz')
