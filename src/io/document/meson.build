io_sources += files(
  'document-writer.c',
  'json-fraction.c',
  'json-keys.c',
  'json-polynomial.c',
  'problem-json.c',
  'settings-json.c',
  'settings-table.c',
  'settings.c',
)
