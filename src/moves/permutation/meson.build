library_sources += files('insertion.c', 'reorder.c', 'row.c')
