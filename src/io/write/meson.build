io_sources += files(
  'degrees-writer.c',
  'display.c',
  'poly-writer.c',
  'result-csv.c',
  'result-sentences.c',
  'result-writer.c',
  'roots-writer.c',
  'text-table.c',
)
subdir('experiment')
subdir('fraction')
subdir('comparison')
