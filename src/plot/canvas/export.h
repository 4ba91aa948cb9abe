/* Plots as PNG, SVG and PDF, drawn for white paper. */
#pragma once

#include "plot/canvas/plot.h"

typedef enum {
    IMAGE_PNG, /* three pixels to the unit */
    IMAGE_SVG,
    IMAGE_PDF,
    IMAGE_FORMATS,
} ImageFormat;

/* In the units of plot_draw(), 96 to the inch: a figure as wide as a page's text. */
enum {
    FIGURE_WIDTH = 600,
    FIGURE_HEIGHT = 440
};

/* By the extension, in any case. The error names the extensions that are known. */
gboolean image_format_of_path(const char *path, ImageFormat *format, GError **error);

/* Shows the plot's present view and series, and leaves its layout on the screen alone. */
GBytes *plot_export(Plot *plot, ImageFormat format, int width, int height, GError **error);

/* In the format that the extension names. A failed save leaves the old file whole. */
gboolean plot_save(Plot *plot, const char *path, int width, int height, GError **error);
