solve_sources += files(
  'bezout-kernel.c',
  'bezout-published.c',
  'bezout.c',
  'matrix-view.c',
  'method-table.c',
  'methods.c',
  'newton.c',
  'published.c',
  'subresultant.c',
  'sylvester-pair.c',
  'sylvester-published.c',
  'sylvester.c',
)
