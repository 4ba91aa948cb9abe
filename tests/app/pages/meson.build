pages_fixture = static_library('pages-fixture', 'fixture.c', dependencies: app_test_dep)

foreach name : ['degrees-page', 'experiment-page', 'job', 'solution-plots']
  test(name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: pages_fixture,
      dependencies: app_test_dep,
    ),
    env: app_test_env,
    suite: 'app',
    timeout: 600,
  )
endforeach
