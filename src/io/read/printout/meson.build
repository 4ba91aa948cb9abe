io_sources += files(
  'comment.c',
  'continuation.c',
  'displays.c',
  'label.c',
  'printout.c',
  'repeated-value.c',
  'stacked.c',
  'statements.c',
  'text.c',
)
