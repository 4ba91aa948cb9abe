test('commands',
  executable('test-docs', 'test-docs.c', 'transcript.c', dependencies: [glib_dep, m_dep]),
  args: ['--keep-going', meson.project_source_root(), gpgcd_exe],
  protocol: 'tap', suite: 'docs', env: cli_env, timeout: 300)
