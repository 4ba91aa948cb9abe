io_sources += files(
  'verdict-sentences.c',
)
