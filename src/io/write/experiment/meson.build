io_sources += files(
  'experiment-data.c',
  'experiment-tables.c',
  'sweep-writer.c',
)
