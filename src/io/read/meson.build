io_sources += files(
  'json-scanner.c',
  'keywords.c',
  'mpsolve.c',
  'passed-over.c',
  'read.c',
  'row.c',
  'source.c',
  'stated-order.c',
)
subdir('expression')
subdir('printout')
subdir('table')
