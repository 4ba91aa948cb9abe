io_sources += files(
  'doubts.c',
  'fraction-rows.c',
  'json-scanner.c',
  'keywords.c',
  'mpsolve.c',
  'octave-text.c',
  'passed-over.c',
  'read.c',
  'row.c',
  'source.c',
  'stated-order.c',
  'variables.c',
)
subdir('binary')
subdir('expression')
subdir('printout')
subdir('table')
