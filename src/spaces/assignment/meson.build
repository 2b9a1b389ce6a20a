library_sources += files('fields.c', 'placement.c', 'terms.c', 'twins.c')
