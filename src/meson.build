# Each directory may include only those listed before it.
subdir('linalg')
subdir('poly')
subdir('solve')
subdir('parallel')

core_deps = [numeric_deps, glib_dep, m_dep, dependency('threads')]
core_lib = static_library('core', linalg_sources, poly_sources, solve_sources, parallel_sources,
  include_directories: includes,
  dependencies: core_deps,
  c_args: cc.get_supported_arguments('-fno-math-errno'),
  override_options: get_option('optimization') == '2' ? ['optimization=3'] : [],
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
core_dep = declare_dependency(
  link_with: core_lib,
  include_directories: includes,
  dependencies: core_deps,
)

subdir('api')
subdir('experiment')
subdir('io')
subdir('plot')
subdir('cli')
subdir('app')
