library_sources += files('draft.c', 'plan.c', 'sketch.c', 'tally.c', 'track.c', 'transfer.c')
