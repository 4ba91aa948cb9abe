test('linalg',
  executable('test-linalg', 'test-linalg.c', dependencies: [core_dep, dependency('dl')]),
  env: test_env,
  protocol: 'tap',
  suite: 'linalg',
)
