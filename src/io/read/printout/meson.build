io_sources += files(
  'captions.c',
  'comment.c',
  'continuation.c',
  'displays.c',
  'label.c',
  'model.c',
  'octave-text.c',
  'printout.c',
  'stacked.c',
  'statements.c',
  'text.c',
)
subdir('session')
