python = find_program('python3', required: get_option('tests'))
if not python.found() or meson.is_cross_build()
  subdir_done()
endif

left_out = []
if not igraph_dep.found()
  left_out += 'igraph'
endif
if not mpi_dep.found() or not find_program('mpirun', required: false).found()
  left_out += 'mpi'
endif
if not muparser_dep.found()
  left_out += ['sa-min', 'sa-study']
endif
# LLVM's OpenMP runtime makes a file of its own, and cannot start under a limit on their size.
if meson.get_compiler('c').get_id() == 'clang'
  left_out += 'file-size-limit'
endif

foreach source : run_command(find_sources, './test_*.py', check: true).stdout().split()
  module = source.replace('.py', '')
  test(module.replace('test_', 'cli_'), python, args: ['-B', '-m', 'unittest', module],
    workdir: meson.current_source_dir(),
    depends: [command_programs, loaded_libraries],
    env: {
      'ANNEAL_BUILD': meson.project_build_root(),
      'ANNEAL_LEFT_OUT': ' '.join(left_out),
      'OMP_WAIT_POLICY': 'passive',
    },
    suite: 'cli',
    timeout: 900,
  )
endforeach
