plot_sources += files(
)
