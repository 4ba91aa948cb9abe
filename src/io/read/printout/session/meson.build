io_sources += files(
  'command.c',
  'repeated-value.c',
  'session.c',
)
