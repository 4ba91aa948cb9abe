solve_cases = static_library('solve-cases', 'cases.c', dependencies: [experiment_dep, io_dep])

foreach name : ['jacobians', 'methods', 'properties', 'hard', 'degree', 'constraints', 'degenerate']
  test(name,
    executable('test-solve-' + name, 'test-' + name + '.c',
      dependencies: [experiment_dep, io_dep],
      link_with: solve_cases,
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'solve',
    timeout: 240,
  )
endforeach
