/* One drawing routine behind three cairo surfaces, each written to memory. */
#include "config.h"

#include "plot/canvas/export.h"

#include "io/base/file.h"
#include "plot/canvas/plot-type.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <gio/gio.h>
#include <glib/gi18n-lib.h>

#define POINTS_PER_UNIT 0.75
#define PIXELS_PER_UNIT 3

gboolean image_format_of_path(const char *path, ImageFormat *format, GError **error)
{
    static const char *const extensions[] = {
        [IMAGE_PNG] = "png", [IMAGE_SVG] = "svg", [IMAGE_PDF] = "pdf"};

    for (*format = 0; *format < IMAGE_FORMATS; ++*format)
        if (file_has_extension(path, extensions[*format]))
            return TRUE;
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                        _("the name of a plot’s file must end in .png, .svg or .pdf"));
    return FALSE;
}

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *create_surface(ImageFormat format, double width, double height,
                                       GByteArray *bytes)
{
    if (format == IMAGE_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)width, (int)height);
    if (format == IMAGE_SVG)
        return cairo_svg_surface_create_for_stream(append, bytes, width, height);
    return cairo_pdf_surface_create_for_stream(append, bytes, width, height);
}

static cairo_status_t draw_on(cairo_surface_t *surface, double scale, const Plot *plot, int width,
                              int height)
{
    cairo_t *cr = cairo_create(surface);
    cairo_scale(cr, scale, scale);
    g_auto(Scene) scene;
    g_auto(Pen) pen;
    scene_init(&scene);
    pen_init(&pen, cr, THEME_PAPER, NULL);
    plot_render(plot, &scene, &pen, width, height);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return status;
}

GBytes *plot_export(Plot *plot, ImageFormat format, int width, int height, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    double scale = format == IMAGE_PNG ? PIXELS_PER_UNIT : POINTS_PER_UNIT;
    cairo_surface_t *surface = create_surface(format, scale * width, scale * height, bytes);
    cairo_status_t status = cairo_surface_status(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = draw_on(surface, scale, plot, width, height);
    if (status == CAIRO_STATUS_SUCCESS && format == IMAGE_PNG)
        status = cairo_surface_write_to_png_stream(surface, append, bytes);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);

    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, cairo_status_to_string(status));
    return NULL;
}

gboolean plot_save(Plot *plot, const char *path, int width, int height, GError **error)
{
    ImageFormat format;
    if (!image_format_of_path(path, &format, error))
        return FALSE;
    g_autoptr(GBytes) bytes = plot_export(plot, format, width, height, error);
    return bytes && file_save(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
