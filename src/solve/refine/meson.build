solve_sources += files(
  'bfgs.c',
  'fast-projection.c',
  'projection.c',
  'refine.c',
)
