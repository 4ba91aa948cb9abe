foreach name : ['matrices']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: plot_test_dep),
    kwargs: plot_test)
endforeach
