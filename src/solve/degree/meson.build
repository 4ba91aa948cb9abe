solve_sources += files(
  'bounds.c',
  'degrees.c',
  'diagnostics.c',
  'largest-degree.c',
)
