io_sources += files(
  'continuation.c',
  'exponent-lines.c',
  'label.c',
  'printout.c',
  'repeated-value.c',
  'statements.c',
  'text.c',
)
