solve_sources += files(
  'divisors.c',
  'landscape.c',
  'root-factors.c',
  'search.c',
)
