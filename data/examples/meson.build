# Their titles and sentences are in src/app/model/storage/examples.c.
install_subdir('.', install_dir: datadir / meson.project_name() / 'examples',
  exclude_files: 'meson.build',
  strip_directory: true,
)
