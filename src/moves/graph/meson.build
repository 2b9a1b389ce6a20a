library_sources += files('rewire.c')
