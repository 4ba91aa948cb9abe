plot_sources += files(
  'curves.c',
  'response.c',
)
