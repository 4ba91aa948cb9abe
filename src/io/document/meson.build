io_sources += files(
  'json-polynomial.c',
  'problem-json.c',
  'settings-json.c',
  'settings-table.c',
  'settings.c',
)
