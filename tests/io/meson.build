foreach name : ['number']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: io_dep),
    suite: 'io', env: test_env, timeout: 300)
endforeach
