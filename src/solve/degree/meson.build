solve_sources += files(
  'bounds.c',
  'degrees.c',
  'diagnostics.c',
  'exact-degree.c',
  'goals.c',
  'largest-degree.c',
  'root-distance.c',
  'suggest.c',
)
