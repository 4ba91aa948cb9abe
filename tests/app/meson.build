app_test_env = test_env
app_test_env.set('GSETTINGS_SCHEMA_DIR', schema_dir)
app_test_env.set('LSAN_OPTIONS',
  'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp')

app_test_dep = declare_dependency(
  link_with: static_library('harness', 'harness.c', dependencies: gtk_deps),
  include_directories: '.',
  dependencies: [parts_dep, pages_dep],
)

foreach name : ['harness']
  test(name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: app_test_dep),
    env: app_test_env,
    depends: compiled_schema,
    suite: 'app',
    timeout: 600,
  )
endforeach

subdir('pages')
