test('tables', executable('test-tables', 'test-tables.c', dependencies: io_test_dep),
  kwargs: io_test)
