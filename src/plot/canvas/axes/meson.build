plot_sources += files(
  'axes-box.c',
  'axis.c',
  'ticks.c',
)
