library_sources += files('precedence.c')
