pages_lib = static_library('pages',
  'job.c',
  dependencies: [plot_dep, dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')],
)
pages_dep = declare_dependency(link_whole: pages_lib, dependencies: plot_dep)
