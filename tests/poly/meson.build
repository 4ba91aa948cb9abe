foreach name : ['structured', 'roots']
  test(name,
    executable('test-poly-' + name, 'test-' + name + '.c', dependencies: core_dep),
    env: test_env,
    protocol: 'tap',
    suite: 'poly',
    timeout: 120,
  )
endforeach
