# sa-study reads formulas too.
statement_sources = files('formula.c', 'functions.c', 'passage.c', 'statement.c', 'translate.c',
  'variables.c')
program_sources = files('program.c')
if muparser_dep.found()
  commands += {'sa-min': {
    'sources': [statement_sources, program_sources, files('footprints.c', 'main.c')],
    'dependencies': [muparser_dep, threads_dep],
  }}
endif
