app_sources += files(
  'number-row.c',
  'row-dialog.c',
  'row-editor.c',
  'row-list.c',
  'row-preview.c',
  'row-slot.c',
  'settings-panel.c',
)
