plot_sources += files(
  'crowd.c',
  'export.c',
  'grip.c',
  'hover.c',
  'legend.c',
  'outliers.c',
  'plot.c',
  'scene.c',
)
subdir('axes')
subdir('drawing')
