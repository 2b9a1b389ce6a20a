# Each command's folder adds {'sa-name': {'sources': ..., 'dependencies': ...}}.
commands = {}
foreach topic : ['front', 'tsp', 'vrp', 'qap', 'graph', 'min', 'study']
  subdir(topic)
endforeach

# An installation finds its own libraries, under any prefix and wherever it is moved.
library_folder = get_option('prefix') / get_option('libdir')
if not get_option('libdir').startswith('/') and not get_option('bindir').startswith('/')
  library_folder = '$ORIGIN'
  foreach step : get_option('bindir').split('/')
    library_folder = library_folder / '..'
  endforeach
  library_folder = library_folder / get_option('libdir')
endif

pages = [
  ['man', '@0@.1', get_option('mandir') / 'man1'],
  ['bash', '@0@.bash', get_option('datadir') / 'bash-completion/completions'],
  ['zsh', '_@0@', get_option('datadir') / 'zsh/site-functions'],
]
command_programs = []
foreach name, command : commands
  program = executable(name, command['sources'],
    c_args: strict_warnings,
    dependencies: [front_dep, command.get('dependencies', [])],
    install: true,
    install_rpath: library_folder,
  )
  command_programs += program
  foreach page : meson.can_run_host_binaries() ? pages : []
    custom_target(page[1].format(name), output: page[1].format(name),
      command: [program, '--generate', page[0]], capture: true,
      install: true, install_dir: page[2])
  endforeach
endforeach
