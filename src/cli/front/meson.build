front_library = static_library('front',
  files(
    'answer.c', 'completion.c', 'files.c', 'front.c', 'help.c', 'json.c', 'loader.c', 'manual.c',
    'menu.c', 'messages.c', 'options.c', 'parse.c', 'ranks.c', 'shared_flags.c', 'signals.c',
    'solve.c', 'summary.c', 'values.c',
  ),
  include_directories: private_include,
  c_args: strict_warnings,
  dependencies: jansson_dep,
)
front_dep = declare_dependency(link_with: [front_library, support_library],
  include_directories: private_include, dependencies: [anneal_dep, jansson_dep, dl_dep])
