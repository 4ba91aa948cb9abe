io_sources += files(
  'coefficient.c',
  'terms.c',
)
