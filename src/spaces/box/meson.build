library_sources += files('box.c', 'sample.c')
