plot_sources += files(
  'bulk.c',
  'heat.c',
  'root-list.c',
  'roots-draw.c',
  'roots-text.c',
  'roots.c',
)
