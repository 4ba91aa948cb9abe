plot_sources += files(
  'exhibits.c',
  'heat-maps.c',
  'singular-values.c',
)
