# Linked as a user's program is: against the shared library and its one header.
test('api',
  executable('test-api', 'test-api.c', dependencies: [libgpgcd_dep, glib_dep, m_dep]),
  env: test_env,
  protocol: 'tap',
  suite: 'api',
)
