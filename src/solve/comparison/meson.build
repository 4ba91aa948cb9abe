solve_sources += files(
  'timing.c',
  'verdict.c',
)
