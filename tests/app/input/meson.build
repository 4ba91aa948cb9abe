foreach name : ['dragging', 'typing']
  test('app-' + name, executable('test-' + name, 'test-' + name + '.c', dependencies: app_test_dep),
    kwargs: app_test)
endforeach
