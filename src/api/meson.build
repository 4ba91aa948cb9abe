version_script = meson.current_source_dir() / 'libgpgcd.map'

# The soname stays libgpgcd.so.1: the interface only grows.
libgpgcd = shared_library('gpgcd',
  'degrees.c', 'options.c', 'problem.c', 'reduction.c', 'result.c', 'roots.c', 'solve.c',
  dependencies: core_dep,
  # FLINT's clean-up hook for each thread must outlive a dlclose().
  link_args: ['-Wl,--version-script=' + version_script, '-Wl,-z,nodelete'],
  link_depends: version_script,
  version: meson.project_version(),
  soversion: 1,
  install: true,
)
libgpgcd_dep = declare_dependency(link_with: libgpgcd, include_directories: '.')

install_headers('gpgcd.h')
import('pkgconfig').generate(libgpgcd,
  description: 'Approximate GCD of polynomials with inexact coefficients',
)
