library_sources += files(
  'step.c',
  'binormal.c', 'cauchy.c', 'cauchy_product.c', 'normal.c', 'uniform.c', 'very_fast.c', 'xin_yao.c',
  'cloud.c', 'hop.c',
  'line.c', 'sweep.c',
  'curvature.c', 'gradient.c', 'newton.c', 'polish.c', 'quadratic.c',
)
