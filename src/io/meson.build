io_sources = files(
  'error.c',
)
io_deps = [core_dep, dependency('uchardet', include_type: 'system')]

io_lib = static_library('io', io_sources,
  dependencies: io_deps,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
io_dep = declare_dependency(link_with: io_lib, dependencies: io_deps)
