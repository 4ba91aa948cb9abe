io_sources += files(
  'degrees-writer.c',
  'display.c',
  'poly-writer.c',
  'result-sentences.c',
  'result-writer.c',
  'terms.c',
  'text-table.c',
)
subdir('experiment')
subdir('fraction')
