app_sources += files(
  'details.c',
  'factor-row.c',
  'run-table.c',
  'solution-page.c',
  'solution-plots.c',
  'wording.c',
)
