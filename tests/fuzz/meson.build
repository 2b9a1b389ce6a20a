# Every fuzz_*.c is a target. It is linked with libFuzzer in the build that scripts/fuzz makes, and
# elsewhere with quick.c, as a test.
with_libfuzzer = '-fsanitize=fuzzer-no-link' in get_option('c_args')
fuzz_harness = static_library('fuzz-harness', 'harness.c', with_libfuzzer ? [] : 'quick.c',
  include_directories: test_include, c_args: test_arguments)

foreach source : run_command(find_sources, './fuzz_*.c', check: true).stdout().split()
  needs_igraph = source.contains('igraph')
  needs_formulas = source.contains('formula')
  if (needs_igraph and not igraph_dep.found()) or (needs_formulas and not muparser_dep.found())
    continue
  endif
  name = source.replace('.c', '')
  program = executable(name, source, needs_formulas ? statement_sources : [],
    name == 'fuzz_command' ? program_sources : [],
    include_directories: test_include,
    c_args: test_arguments,
    link_args: with_libfuzzer ? '-fsanitize=fuzzer' : [],
    link_whole: fuzz_harness,
    link_with: [zoo, needs_igraph ? libanneal_igraph.get_static_lib() : [],
                libanneal.get_static_lib()],
    dependencies: [threads_dep, library_dependencies, needs_igraph ? igraph_dep : [],
                   needs_formulas ? muparser_dep : []],
  )
  if not with_libfuzzer
    test(name, program, suite: 'fuzz', timeout: 600, env: {'OMP_WAIT_POLICY': 'passive'})
  endif
endforeach
