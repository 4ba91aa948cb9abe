io_sources += files(
  'comment.c',
  'continuation.c',
  'exponent-lines.c',
  'label.c',
  'printout.c',
  'repeated-value.c',
  'statements.c',
  'text.c',
)
