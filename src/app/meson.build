gtk_deps = [
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  declare_dependency(compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
    '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ]),
]

pages_sources = []
subdir('pages')

app_deps = [gtk_deps, core_dep]
foreach name : ['experiment_dep', 'io_dep', 'plot_dep']
  app_deps += get_variable(name, [])
endforeach

# Linked whole, because nothing refers to the resources by name.
app_lib = static_library('app', pages_sources, dependencies: app_deps)
app_dep = declare_dependency(link_whole: app_lib, dependencies: app_deps)
