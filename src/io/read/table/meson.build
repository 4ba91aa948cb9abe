io_sources += files(
  'arrangement.c',
  'cell.c',
  'column-roles.c',
  'formulas.c',
  'grid.c',
  'header-rows.c',
  'labels.c',
  'other-rows.c',
  'polynomials.c',
  'separator.c',
  'table.c',
)
