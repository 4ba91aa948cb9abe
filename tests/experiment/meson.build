foreach name : ['experiment', 'generate', 'summary', 'sweep', 'tables']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: io_dep),
    kwargs: {'env': test_env, 'suite': 'experiment', 'timeout': 120})
endforeach
