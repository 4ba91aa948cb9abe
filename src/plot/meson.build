drawing_deps = [dependency('pangocairo', include_type: 'system'), gio_dep, core_dep]
plot_lib = static_library('plot',
  'marker.c',
  'palette.c',
  dependencies: drawing_deps,
)
plot_dep = declare_dependency(link_with: plot_lib, dependencies: drawing_deps)
