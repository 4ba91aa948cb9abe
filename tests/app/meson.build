app_test_env = test_env
app_test_env.set('GSETTINGS_SCHEMA_DIR', schema_dir)
app_test_env.set('LSAN_OPTIONS',
  'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp')

app_test_dep = declare_dependency(
  link_with: static_library('harness', 'harness.c', dependencies: parts_dep),
  include_directories: '.',
  dependencies: [parts_dep, pages_dep],
)

window_test_dep = declare_dependency(
  link_with: static_library('driver', 'driver.c', 'samples.c', dependencies: parts_dep),
  dependencies: [app_test_dep, app_dep],
)

# GTK 4.8's own file chooser leaks, so the tests that go through it are not searched for leaks.
chooser_test_env = app_test_env
chooser_test_env.set('LSAN_OPTIONS', 'detect_leaks=0')

foreach name : [
  'document',
  'examples',
  'files',
  'harness',
  'layout',
  'recovery',
  'runner',
  'solving',
  'typing',
]
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: window_test_dep)
  common = {'depends': compiled_schema, 'suite': 'app', 'timeout': 600}
  test('app-' + name, program, args: ['-p', '/' + name], env: app_test_env, kwargs: common)
  if name == 'files'
    test('app-chooser', program, args: ['-p', '/chooser'], env: chooser_test_env, kwargs: common)
  endif
endforeach

benchmark('window',
  executable('bench-window', 'bench-window.c', dependencies: window_test_dep),
  env: app_test_env,
  depends: compiled_schema,
  timeout: 600,
)


subdir('pages')
