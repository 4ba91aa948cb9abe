plot_sources += files(
  'scatter.c',
)
