plot_sources += files(
  'convergence-draw.c',
  'convergence-text.c',
  'convergence.c',
  'run.c',
)
