solve_sources += files(
  'bounds.c',
  'degrees.c',
  'diagnostics.c',
  'estimate.c',
  'exact-degree.c',
  'fast-screen.c',
  'goals.c',
  'jump.c',
  'largest-degree.c',
  'offer.c',
  'root-distance.c',
  'suggest.c',
)
