schema_file = files(app_id + '.gschema.xml')
install_data(schema_file, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')

# For the tests and `meson devenv`.
compiled_schema = gnome.compile_schemas(build_by_default: true, depend_files: schema_file)
schema_dir = meson.current_build_dir()
