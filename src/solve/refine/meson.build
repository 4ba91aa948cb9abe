solve_sources += files(
  'bfgs.c',
  'projection.c',
  'refine.c',
)
