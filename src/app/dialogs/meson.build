app_sources += files(
  'examples-dialog.c',
  'import-dialog.c',
)
