foreach name : ['experiment', 'generate', 'parallel', 'summary', 'tables']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: tables_dep),
    suite: 'experiment', env: test_env, timeout: 120)
endforeach
