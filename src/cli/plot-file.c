/* Checks the name of a plot's file, and saves the plot. */
#include "config.h"

#include "cli/plot-file.h"

#include "cli/console.h"

#include <glib/gi18n.h>

gboolean plot_file_check(const char *path)
{
    ImageFormat format;
    g_autoptr(GError) error = NULL;
    if (path && !image_format_of_path(path, &format, &error))
        console_complain("%s: %s", path, error->message);
    return !error;
}

ExitStatus plot_file_save(Plot *plot, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (!plot_save(plot, path, FIGURE_WIDTH, FIGURE_HEIGHT, &error))
        console_complain(_("%s: cannot save: %s"), path, error->message);
    plot_free(plot);
    return error ? EXIT_BAD : EXIT_SOLVED;
}
