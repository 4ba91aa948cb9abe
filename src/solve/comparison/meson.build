solve_sources += files(
)
