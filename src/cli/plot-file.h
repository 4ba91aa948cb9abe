/* The files that the --plot options name. Each function reports its own failure. */
#pragma once

#include "cli/command.h"
#include "plot/figures.h"

/* Before any long work: whether the name ends in a known format. `path` may be NULL. */
gboolean plot_file_check(const char *path);

/* Takes `plot`. */
ExitStatus plot_file_save(Plot *plot, const char *path);
