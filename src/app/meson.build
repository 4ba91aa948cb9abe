resource_dep = declare_dependency(
  compile_args: '-DRESOURCE_PATH="/@0@/"'.format(app_id.replace('.', '/')),
)

gtk_deps = [
  resource_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  declare_dependency(compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
    '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ]),
]

# Each directory may include only those listed before it: parts, pages, model, input, solution,
# dialogs, and then the window. Of these, model has no widgets.
parts_lib = static_library('parts',
  'parts/chooser.c',
  'parts/copy.c',
  'parts/marker-icon.c',
  'parts/message.c',
  'parts/sentence.c',
  'parts/widgets.c',
  dependencies: [gtk_deps, io_dep, plot_dep],
)
parts_dep = declare_dependency(link_with: parts_lib, dependencies: [gtk_deps, io_dep, plot_dep])

subdir('pages')

model_lib = static_library('model',
  'model/document.c',
  'model/edit.c',
  'model/examples.c',
  'model/input-row.c',
  'model/input-source.c',
  'model/preferences.c',
  'model/recovery.c',
  'model/request.c',
  'model/row-parser.c',
  'model/saving.c',
  'model/runner.c',
  'model/input-source.c',
  'model/undo.c',
  dependencies: [gio_dep, io_dep, resource_dep],
)

app_resources = gnome.compile_resources('app-resources', '../../ui/app.gresource.xml',
  source_dir: ['../../ui', '../../data'],
  c_name: 'app',
)

app_lib = static_library('app',
  'input/echo.c',
  'input/number-row.c',
  'input/row-dialog.c',
  'input/row-editor.c',
  'input/row-list.c',
  'input/settings-panel.c',
  'solution/details.c',
  'solution/factor-row.c',
  'solution/run-table.c',
  'solution/solution-page.c',
  'solution/wording.c',
  'dialogs/examples-dialog.c',
  'dialogs/import-dialog.c',
  'application.c',
  'window-actions.c',
  'window-open.c',
  'window-save.c',
  'window.c',
  app_resources,
  dependencies: parts_dep,
)

# Linked whole, because nothing refers to the resources by name.
app_dep = declare_dependency(link_whole: [app_lib, model_lib], dependencies: [parts_dep, pages_dep])

gpgcd_gtk_exe = executable('gpgcd-gtk', 'main.c', dependencies: app_dep, install: true)
