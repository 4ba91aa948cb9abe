io_sources += files(
  'code.c',
  'command.c',
  'repeated-value.c',
  'session.c',
  'vocabulary.c',
)
