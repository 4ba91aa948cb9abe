model_sources += files(
  'examples.c',
  'file-watch.c',
  'input-source.c',
  'preferences.c',
  'recovery.c',
  'saving.c',
)
