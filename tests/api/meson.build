# What the library has gained since the release whose program is in tests/release.
# Linked as a user's program is: against the shared library and its one header.
test('api-goals',
  executable('test-goals', 'test-goals.c', dependencies: [libgpgcd_dep, glib_dep, m_dep]),
  env: test_env, protocol: 'tap', suite: 'api')
