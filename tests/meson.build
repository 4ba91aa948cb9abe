test_env = environment({
  'G_DEBUG': 'fatal-warnings,gc-friendly',
  'G_SLICE': 'always-malloc',
  'GSETTINGS_BACKEND': 'memory',
  'LANGUAGE': '',
  'LC_ALL': 'C.UTF-8',
  'OPENBLAS_NUM_THREADS': '1',
})

subdir('linalg')
subdir('poly')
subdir('solve')
subdir('parallel')
subdir('api')
subdir('experiment')
subdir('io')
subdir('plot')
subdir('cli')
subdir('release')
subdir('app')
subdir('docs')
subdir('bench')
