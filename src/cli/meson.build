tables_lib = static_library('tables',
  files('../io/degrees-writer.c', '../io/experiment-data.c', '../io/experiment-tables.c', '../io/text-table.c'),
  dependencies: [io_dep, experiment_dep],
)
tables_dep = declare_dependency(link_with: tables_lib, dependencies: [io_dep, experiment_dep])

gpgcd_exe = executable('gpgcd',
  files(
    'arguments.c',
    'batch.c',
    'compare.c',
    'console.c',
    'degrees.c',
    'experiment.c',
    'feed.c',
    'generate.c',
    'input.c',
    'main.c',
    'option-table.c',
    'report.c',
    'runs.c',
    'show.c',
    'solve.c',
    'text.c',
    'watch.c',
  ),
  dependencies: [tables_dep, plot_dep],
  install: true,
)
