plot_sources += files(
  'scatter.c',
  'sweep-plot.c',
)
