library_sources += files('canvas.c', 'chart.c', 'color.c', 'path.c', 'scale.c', 'text.c', 'view.c')
