foreach name : ['parallel']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: core_dep),
    kwargs: {'env': test_env, 'suite': 'parallel', 'timeout': 120})
endforeach
