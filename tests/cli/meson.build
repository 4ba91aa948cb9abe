cli_env = test_env
cli_env.set('GPGCD_LOCALEDIR', meson.project_build_root() / 'po')
cli_env.set('LSAN_OPTIONS',
  'print_suppressions=0:suppressions=' + meson.project_source_root() / 'tests/app/leaks.supp')
if get_option('b_sanitize') != 'none'
  cli_env.set('GPGCD_SANITIZED', '1')
endif

foreach name : ['batch', 'errors', 'fractions', 'goals', 'manual', 'process', 'solve']
  test(name, find_program('test-' + name + '.sh'),
    args: gpgcd_exe, protocol: 'tap', suite: 'cli', env: cli_env, timeout: 300)
endforeach

test('settings', executable('test-settings', 'test-settings.c', dependencies: io_dep),
  args: gpgcd_exe, protocol: 'tap', suite: 'cli', env: cli_env, timeout: 300)

benchmark('command-line', executable('bench-cli', 'bench-cli.c', dependencies: experiment_dep),
  args: gpgcd_exe, suite: 'cli', timeout: 900, verbose: true)
