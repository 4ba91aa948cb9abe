# The promises of release 1.0.0. Add to this folder, but change nothing that it expects.
# include/gpgcd.h is that release's header, and its build saved the documents.
test('api',
  executable('test-api', 'test-api.c',
    include_directories: 'include', link_with: libgpgcd, dependencies: [glib_dep, m_dep]),
  env: test_env, protocol: 'tap', suite: 'release')

test('documents', executable('test-documents', 'test-documents.c', dependencies: io_dep),
  args: meson.current_source_dir() / 'documents', env: test_env, protocol: 'tap', suite: 'release')

test('commands', find_program('test-release.sh'),
  args: [gpgcd_exe, libgpgcd], env: cli_env, protocol: 'tap', suite: 'release', timeout: 300)
