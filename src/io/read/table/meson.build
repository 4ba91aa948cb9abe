io_sources += files(
  'cell.c',
  'column-roles.c',
  'formula-table.c',
  'grid.c',
  'header-rows.c',
  'separator.c',
  'table.c',
)
