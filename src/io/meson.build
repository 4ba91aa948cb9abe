make_powers = executable('make-powers', 'make-powers.c', native: true)
powers_of_ten = custom_target(output: 'powers-of-ten.c', command: make_powers, capture: true)

io_sources = files(
  'call.c',
  'cell.c',
  'characters.c',
  'continuation.c',
  'csv-writer.c',
  'decode.c',
  'display.c',
  'echo.c',
  'error.c',
  'expression.c',
  'file.c',
  'formula-table.c',
  'frame.c',
  'grid.c',
  'json-polynomial.c',
  'json-scanner.c',
  'json-writer.c',
  'label.c',
  'lines.c',
  'list.c',
  'mpsolve.c',
  'names.c',
  'number.c',
  'outcome.c',
  'parser.c',
  'pattern.c',
  'plan.c',
  'poly-writer.c',
  'printout.c',
  'problem-json.c',
  'prose.c',
  'raised.c',
  'read.c',
  'remarks.c',
  'result-writer.c',
  'row.c',
  'separator.c',
  'settings-json.c',
  'settings.c',
  'source.c',
  'statements.c',
  'survey.c',
  'table.c',
  'terms.c',
  'text.c',
  'token-number.c',
  'token.c',
  'value.c',
  'wide.c',
)
io_deps = [core_dep, dependency('uchardet', include_type: 'system')]

io_lib = static_library('io', io_sources, powers_of_ten,
  dependencies: io_deps,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
io_dep = declare_dependency(link_with: io_lib, dependencies: io_deps)

# The writers of tables, apart, since they need the experiment's statistics.
tables_lib = static_library('tables',
  files('degrees-writer.c', 'experiment-data.c', 'experiment-tables.c', 'text-table.c'),
  dependencies: [io_dep, experiment_dep],
)
tables_dep = declare_dependency(link_with: tables_lib, dependencies: [io_dep, experiment_dep])
