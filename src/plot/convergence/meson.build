plot_sources += files(
  'convergence.c',
  'run.c',
)
