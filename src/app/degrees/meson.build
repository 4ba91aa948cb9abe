app_sources += files(
  'degrees-page.c',
)
