app_sources += files(
  'chooser.c',
  'copy.c',
  'fold-box.c',
  'marker-icon.c',
  'message.c',
  'notice.c',
  'plot-area-input.c',
  'plot-area.c',
  'plot-view.c',
  'widgets.c',
)
