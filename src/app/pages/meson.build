pages_resources = gnome.compile_resources('pages-resources',
  '../../../ui/pages/pages.gresource.xml',
  source_dir: '../../../ui/pages',
  c_name: 'pages',
)

pages_lib = static_library('pages',
  'degrees-page.c',
  'experiment-form.c',
  'experiment-page.c',
  'experiment-work.c',
  'fold-box.c',
  'job.c',
  'notice.c',
  'plot-area-input.c',
  'plot-area.c',
  'plot-view.c',
  'solution-plots.c',
  'summary-tables.c',
  pages_resources,
  dependencies: [parts_dep, tables_dep],
)
pages_dep = declare_dependency(link_whole: pages_lib, dependencies: [parts_dep, tables_dep])
