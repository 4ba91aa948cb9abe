foreach name : ['hard', 'jacobians', 'large', 'methods', 'watching']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: solve_test_dep),
    kwargs: solve_test)
endforeach
