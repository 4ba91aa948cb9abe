app_sources += files(
  'experiment-form.c',
  'experiment-page.c',
  'experiment-work.c',
  'summary-tables.c',
  'tables-card.c',
)
