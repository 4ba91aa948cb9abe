io_sources += files(
  'comment.c',
  'continuation.c',
  'displays.c',
  'label.c',
  'marks.c',
  'model.c',
  'printout.c',
  'stacked.c',
  'statements.c',
  'text.c',
)
subdir('session')
