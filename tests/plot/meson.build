plot_test_env = test_env
plot_test_env.set('LSAN_OPTIONS',
  'print_suppressions=0:suppressions=' + meson.project_source_root() / 'tests/app/leaks.supp')

plot_sample = static_library('plot-sample', 'sample.c', dependencies: plot_dep)

foreach name : ['axis', 'convergence', 'degrees-plot', 'export', 'roots-plot', 'scatter', 'ticks']
  test(name,
    executable('test-' + name, 'test-' + name + '.c', link_with: plot_sample, dependencies: plot_dep),
    env: plot_test_env,
    suite: 'plot',
    timeout: 300,
  )
endforeach

benchmark('plot',
  executable('bench-plot', 'bench-plot.c', link_with: plot_sample, dependencies: plot_dep),
  suite: 'plot',
  timeout: 300,
)
