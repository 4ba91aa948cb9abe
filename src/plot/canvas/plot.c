/* The state that all plots share, and the order in which their parts are drawn. */
#include "plot/canvas/plot-type.h"

#include <math.h>

gpointer plot_new(const PlotType *type, gsize size)
{
    Plot *plot = g_malloc0(size);
    plot->type = type;
    scene_init(&plot->scene);
    return plot;
}

void plot_free(Plot *plot)
{
    if (plot->type->clear)
        plot->type->clear(plot);
    scene_clear(&plot->scene);
    g_clear_pointer(&plot->kept, g_array_unref);
    g_free(plot);
}

void plot_changed(Plot *plot)
{
    g_array_set_size(plot->scene.targets, 0);
    plot->scene_is_current = FALSE;
}

gboolean plot_is_empty(const Plot *plot)
{
    return plot->type->is_empty(plot);
}

char *plot_describe(const Plot *plot)
{
    return g_strchomp(plot->type->describe(plot));
}

static void draw_in_frame(const Plot *plot, Scene *scene, Pen *pen, PlotDrawFunc draw)
{
    if (!draw)
        return;
    cairo_save(pen->cr);
    cairo_rectangle(pen->cr, scene->frame.x, scene->frame.y, scene->frame.width,
                    scene->frame.height);
    cairo_clip(pen->cr);
    draw(plot, scene, pen);
    cairo_restore(pen->cr);
}

void plot_render(const Plot *plot, Scene *scene, Pen *pen, double width, double height)
{
    scene->bounds = (Rect){0, 0, width, height};
    pen_fill(pen, scene->bounds, pen_ink(pen, INK_BACKGROUND));

    Rect room = rect_grown(scene->bounds, -round(0.7 * pen->em));
    g_autoptr(GArray) keys = plot_keys(plot, pen->theme);
    room.height -= legend_draw(keys, scene, pen, room);

    AxesStyle style = plot->type->fit(plot, &scene->x, &scene->y);
    if (plot->is_zoomed) {
        scene->x.low = plot->x.low;
        scene->x.high = plot->x.high;
        scene->y.low = plot->y.low;
        scene->y.high = plot->y.high;
    }
    room.width -= round(0.3 * pen->em);
    axes_box_place(scene, pen, room, &style);
    draw_in_frame(plot, scene, pen, plot->type->draw_ground);
    axes_box_draw(scene, pen, room, &style);
    draw_in_frame(plot, scene, pen, plot->type->draw);
}

void plot_draw(Plot *plot, Pen *pen, double width, double height)
{
    scene_clear(&plot->scene);
    scene_init(&plot->scene);
    plot_render(plot, &plot->scene, pen, width, height);
    plot->scene_is_current = TRUE;
}

const Scene *plot_scene(const Plot *plot)
{
    return &plot->scene;
}

/* The scene gets the view too, so that gestures between two drawings add up. */
static void set_view(Plot *plot, Axis x, Axis y)
{
    if (plot->scene.frame.width == 0)
        return;
    plot->x = plot->scene.x = x;
    plot->y = plot->scene.y = y;
    plot->is_zoomed = TRUE;
    plot_changed(plot);
}

static gboolean is_at_equal_scale(const Plot *plot)
{
    Axis x, y;
    return plot->type->fit(plot, &x, &y).equal_scale;
}

void plot_zoom(Plot *plot, double factor, Point fixed)
{
    Rect frame = plot->scene.frame;
    Axis x = plot->scene.x, y = plot->scene.y;
    double across = (fixed.x - frame.x) / frame.width, up = 1 - (fixed.y - frame.y) / frame.height;
    int zoomed =
        axis_zoom(&x, factor, CLAMP(across, 0, 1)) + axis_zoom(&y, factor, CLAMP(up, 0, 1));
    if (zoomed == 2 || (zoomed == 1 && !is_at_equal_scale(plot)))
        set_view(plot, x, y);
}

void plot_pan(Plot *plot, double dx, double dy)
{
    Axis x = plot->scene.x, y = plot->scene.y;
    axis_pan(&x, -dx / plot->scene.frame.width);
    axis_pan(&y, dy / plot->scene.frame.height);
    set_view(plot, x, y);
}

void plot_reveal(Plot *plot, Point values)
{
    Axis x = plot->scene.x, y = plot->scene.y;
    axis_include(&x, values.x);
    axis_include(&y, values.y);
    set_view(plot, x, y);
}

void plot_reset_view(Plot *plot)
{
    plot->is_zoomed = FALSE;
    plot_changed(plot);
}

gboolean plot_is_zoomed(const Plot *plot)
{
    return plot->is_zoomed;
}

GArray *plot_keys(const Plot *plot, Theme theme)
{
    GArray *keys = legend_new();
    plot->type->list_keys(plot, theme, keys);
    for (guint i = 0; i < keys->len; i++) {
        Key *key = &g_array_index(keys, Key, i);
        key->is_hidden = !plot_shows(plot, key->series);
    }
    return keys;
}

gboolean plot_shows(const Plot *plot, int series)
{
    return (plot->hidden >> series & 1) == 0;
}

void plot_show(Plot *plot, int series, gboolean shown)
{
    if (shown == plot_shows(plot, series))
        return;
    plot->hidden ^= (guint64)1 << series;
    plot_changed(plot);
}

PlotTask *plot_next_task(Plot *plot)
{
    return plot->type->next_task ? plot->type->next_task(plot) : NULL;
}

void plot_deliver(Plot *plot, PlotTask *task)
{
    task->deliver(task);
    plot_changed(plot);
}

static void run_tasks(Plot *plot)
{
    for (PlotTask *task; (task = plot_next_task(plot));) {
        task->run(task, NULL, NULL);
        plot_deliver(plot, task);
        task->free(task);
    }
}

void plot_lay_out(Plot *plot, double width, double height)
{
    cairo_surface_t *nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(nowhere);
    Pen pen;
    pen_init(&pen, cr, THEME_PAPER, NULL);
    plot_draw(plot, &pen, width, height);
    pen_clear(&pen);
    cairo_destroy(cr);
    cairo_surface_destroy(nowhere);
}

void plot_complete(Plot *plot, double width, double height)
{
    run_tasks(plot);
    plot_lay_out(plot, width, height);
    run_tasks(plot);
}
