make_powers = executable('make-powers', 'make-powers.c', native: true)
powers_of_ten = custom_target(output: 'powers-of-ten.c', command: make_powers, capture: true)

io_sources = files(
  'characters.c',
  'csv-writer.c',
  'display.c',
  'error.c',
  'file.c',
  'json-writer.c',
  'number.c',
  'poly-writer.c',
  'prose.c',
  'result-writer.c',
  'settings.c',
  'terms.c',
)
io_deps = [core_dep, dependency('uchardet', include_type: 'system')]

io_lib = static_library('io', io_sources, powers_of_ten,
  dependencies: io_deps,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
io_dep = declare_dependency(link_with: io_lib, dependencies: io_deps)
