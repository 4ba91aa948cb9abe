foreach name : ['multiple-roots']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: solve_test_dep),
    kwargs: solve_test)
endforeach
