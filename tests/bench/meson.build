foreach name : ['speed', 'scaling', 'search']
  benchmark(name,
    executable('bench-' + name, name + '.c', 'measure.c', dependencies: experiment_dep),
    env: {'OPENBLAS_NUM_THREADS': '1'},
    suite: 'solve',
    timeout: 1800,
    verbose: true,
  )
endforeach
