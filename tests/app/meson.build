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

foreach name : ['document', 'examples', 'files', 'harness', 'layout', 'recovery', 'runner',
                'solving', 'typing']
  test('app-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: window_test_dep),
    env: app_test_env,
    depends: compiled_schema,
    suite: 'app',
    timeout: 600,
  )
endforeach

benchmark('window',
  executable('bench-window', 'bench-window.c', dependencies: window_test_dep),
  env: app_test_env,
  depends: compiled_schema,
  timeout: 600,
)


subdir('pages')
