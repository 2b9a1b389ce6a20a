if muparser_dep.found()
  commands += {'sa-study': {
    'sources': [statement_sources, files('compare.c', 'main.c', 'setup.c', 'tune.c')],
    'dependencies': [muparser_dep, threads_dep],
  }}
endif
