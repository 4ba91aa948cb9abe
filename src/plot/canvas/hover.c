/* Looks through the targets of the last drawing. */
#include "config.h"

#include "plot/canvas/hover.h"

#include "plot/canvas/plot-type.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    REACH = 14, /* how near the pointer must be */
    LINES = 6,  /* a read-out takes in no more targets once it has so many */
};

#define COINCIDENT 1.5

static double distance(Point a, Point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

/* Of equally near ones the last, which is drawn on top. */
static const Target *nearest_target(const Plot *plot, Point point)
{
    const Scene *scene = &plot->scene;
    if (!rect_contains(scene->frame, point))
        return NULL;
    const Target *nearest = NULL;
    double least = plot->type->has_columns ? INFINITY : REACH;
    double upright = plot->type->has_columns ? 1e-3 : 1;
    for (guint i = 0; i < scene->targets->len; i++) {
        const Target *target = &g_array_index(scene->targets, Target, i);
        double gap = hypot(target->at.x - point.x, upright * (target->at.y - point.y));
        if (gap <= least) {
            least = gap;
            nearest = target;
        }
    }
    return nearest;
}

static const KeyBox *key_at(const Plot *plot, Point point)
{
    for (guint i = 0; i < plot->scene.keys->len; i++) {
        const KeyBox *key = &g_array_index(plot->scene.keys, KeyBox, i);
        if (rect_contains(key->box, point))
            return key;
    }
    return NULL;
}

int hover_series(const Plot *plot, Point point)
{
    const KeyBox *key = key_at(plot, point);
    return key ? key->series : -1;
}

static int count_lines(const char *text)
{
    int lines = 1;
    for (; *text; text++)
        lines += *text == '\n';
    return lines;
}

static char *read_coincident(const Plot *plot, const Target *first)
{
    g_autofree char *own = plot->type->read_target(plot, first);
    GString *text = g_string_new(own);
    int unread = 0;
    for (guint i = plot->scene.targets->len; i-- > 0 && !plot->type->has_columns;) {
        const Target *other = &g_array_index(plot->scene.targets, Target, i);
        if (other == first || distance(other->at, first->at) > COINCIDENT)
            continue;
        if (count_lines(text->str) >= LINES) {
            unread++;
            continue;
        }
        g_autofree char *more = plot->type->read_target(plot, other);
        g_string_append_printf(text, "\n%s", more);
    }
    if (unread > 0) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text,
                               g_dngettext(GETTEXT_PACKAGE, "%d more point lies here",
                                           "%d more points lie here", unread),
                               unread);
    }
    return g_string_free(text, FALSE);
}

char *hover_read_out(const Plot *plot, Point point)
{
    const Target *target = nearest_target(plot, point);
    if (target)
        return read_coincident(plot, target);
    if (plot->type->read_place && rect_contains(plot->scene.frame, point))
        return plot->type->read_place(plot, scene_values(&plot->scene, point));
    return NULL;
}

/* Before `at` if a length of `size` fits there, else after it, and always within `room`. */
static double beside(double at, double size, double room)
{
    double start = at - REACH - size >= 2 ? at - REACH - size : at + REACH;
    return round(fmax(2, fmin(start, room - size - 2)));
}

static void draw_bubble(Pen *pen, Rect bounds, Point at, const char *text)
{
    double padding = round(0.55 * pen->em);
    Point size = pen_take_lines(pen, text, bounds.width - 2 * padding - 4, PANGO_ALIGN_LEFT);
    Rect box = {.width = ceil(size.x) + 2 * padding, .height = ceil(size.y) + 2 * padding};
    box.x = round(fmax(2, fmin(at.x - box.width / 2, bounds.width - box.width - 2)));
    box.y = beside(at.y, box.height, bounds.height);
    pen_trace_rounded(pen, rect_grown(box, -0.5), 6);
    color_use(pen->cr, color_faded(pen_ink(pen, INK_BACKGROUND), 0.96));
    cairo_fill_preserve(pen->cr);
    pen_stroke(pen, (Stroke){pen_ink(pen, INK_FRAME), 1});
    pen_show_lines(pen, (Point){box.x + padding, box.y + padding}, pen_ink(pen, INK_TEXT));
}

void hover_draw(const Plot *plot, Pen *pen, Point point)
{
    const KeyBox *key = key_at(plot, point);
    if (key) {
        Rect box = {key->box.x - 4, key->box.y, key->box.width + 8, key->box.height};
        pen_trace_rounded(pen, box, 4);
        color_use(pen->cr, color_faded(pen_ink(pen, INK_TEXT), 0.1));
        cairo_fill(pen->cr);
    }
    const Target *target = nearest_target(plot, point);
    if (target) {
        marker_trace(pen->cr, SHAPE_CIRCLE, target->at.x, target->at.y, 7);
        pen_stroke(pen, (Stroke){pen_ink(pen, INK_TEXT), 1.5});
    }
    g_autofree char *text = hover_read_out(plot, point);
    if (text)
        draw_bubble(pen, plot->scene.bounds, target ? target->at : point, text);
}

gboolean hover_can_pick(const Plot *plot, Point point)
{
    const Target *target = nearest_target(plot, point);
    return target && plot->type->pick && (!plot->type->can_pick || plot->type->can_pick(target));
}

int hover_pick(Plot *plot, Point point)
{
    if (!hover_can_pick(plot, point))
        return -1;
    Target target = *nearest_target(plot, point);
    return plot->type->pick(plot, &target);
}

static gboolean comes_before(const Plot *plot, Point a, Point b, int direction)
{
    if (a.x == b.x && !plot->type->has_columns)
        return direction * a.y < direction * b.y;
    return direction * a.x < direction * b.x;
}

gboolean hover_step(const Plot *plot, Point *point, int direction)
{
    const Point *first = NULL, *next = NULL;
    for (guint i = 0; i < plot->scene.targets->len; i++) {
        const Point *at = &g_array_index(plot->scene.targets, Target, i).at;
        if (!first || comes_before(plot, *at, *first, direction))
            first = at;
        if (comes_before(plot, *point, *at, direction) &&
            (!next || comes_before(plot, *at, *next, direction)))
            next = at;
    }
    if (first)
        *point = next ? *next : *first;
    return first != NULL;
}
