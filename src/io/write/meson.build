io_sources += files(
  'coefficient.c',
  'degrees-writer.c',
  'display.c',
  'poly-writer.c',
  'result-csv.c',
  'result-sentences.c',
  'result-writer.c',
  'roots-writer.c',
  'row-text.c',
  'terms.c',
  'text-table.c',
)
subdir('experiment')
subdir('fraction')
subdir('comparison')
