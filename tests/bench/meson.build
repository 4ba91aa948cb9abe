foreach name : ['speed', 'scaling', 'search', 'stopping', 'waiting']
  benchmark(name,
    executable('bench-' + name, name + '.c', 'measure.c', dependencies: experiment_dep),
    args: name == 'waiting' ? gpgcd_exe : [],
    env: {'OPENBLAS_NUM_THREADS': '1'},
    suite: 'solve',
    timeout: 1800,
    verbose: true,
  )
endforeach
