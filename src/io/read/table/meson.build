io_sources += files(
  'arrangement.c',
  'cell.c',
  'column-roles.c',
  'formula-table.c',
  'grid.c',
  'header-rows.c',
  'labels.c',
  'separator.c',
  'table.c',
  'totals.c',
)
