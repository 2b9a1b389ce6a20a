library_sources += files(
  'acceptance.c', 'budget.c', 'calibration.c', 'cancel.c', 'checkpoint.c', 'cooling.c', 'crew.c',
  'epoch.c', 'exchange.c', 'options.c', 'population.c', 'ranks.c', 'report.c', 'run.c',
  'settings.c', 'strategy.c', 'task.c', 'tempering.c', 'threads.c', 'thresholds.c', 'walker.c',
)
