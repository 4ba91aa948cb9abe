# build-aux/update-translations keeps POTFILES and the catalogues current.
i18n.gettext(meson.project_name(), preset: 'glib')
