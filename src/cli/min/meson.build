formula_sources = files('formula.c', 'functions.c', 'passage.c', 'translate.c', 'variables.c')
statement_sources = [formula_sources, files('statement.c')] # sa-study reads formulas too
if muparser_dep.found()
  commands += {'sa-min': {
    'sources': [statement_sources, files('footprints.c', 'main.c', 'program.c')],
    'dependencies': [muparser_dep, threads_dep],
  }}
endif
