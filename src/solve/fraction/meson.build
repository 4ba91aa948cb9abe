solve_sources += files(
  'reduction.c',
  'response.c',
)
