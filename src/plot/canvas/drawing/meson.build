plot_sources += files(
  'marker.c',
  'palette.c',
  'pen.c',
)
