foreach name : ['solution-plots', 'solving']
  test('app-' + name, executable('test-' + name, 'test-' + name + '.c', dependencies: app_test_dep),
    kwargs: app_test)
endforeach

test_answers = executable('test-answers', 'test-answers.c', dependencies: app_test_dep)
test('app-answers', test_answers, args: ['-p', '/answers'], kwargs: app_test)
test('app-export-fraction', test_answers, args: ['-p', '/chooser'],
  kwargs: app_test + {'env': chooser_test_env})
