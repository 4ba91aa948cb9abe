solve_sources += files(
  'cost.c',
  'finish.c',
  'kept.c',
  'model.c',
  'options.c',
  'problem.c',
  'residues.c',
  'result.c',
  'sizes.c',
  'solver.c',
  'validate.c',
)
