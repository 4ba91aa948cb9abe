/* Lays the keys out like words, and draws each with a sample of its series. */
#include "plot/canvas/legend.h"

#include <math.h>

static void key_clear(gpointer key)
{
    g_free(((Key *)key)->label);
}

GArray *legend_new(void)
{
    GArray *keys = g_array_new(FALSE, FALSE, sizeof(Key));
    g_array_set_clear_func(keys, key_clear);
    return keys;
}

void legend_add(GArray *keys, Key key, const char *label)
{
    key.label = g_strdup(label);
    g_array_append_val(keys, key);
}

void legend_add_line(GArray *keys, int series, Stroke stroke, const char *label)
{
    legend_add(keys, (Key){series, {SHAPE_NONE}, stroke}, label);
}

void legend_add_wash(GArray *keys, int series, Color wash, const char *label)
{
    legend_add(keys, (Key){series, {SHAPE_NONE}, .wash = wash}, label);
}

static double sample_width(const Key *key, const Pen *pen)
{
    return pen->em * (key->stroke.width > 0 && key->sample != SAMPLE_RING ? 2.1 : 1.05);
}

static void draw_sample(const Key *key, Pen *pen, Point left)
{
    double width = sample_width(key, pen), middle = left.x + width / 2;
    if (key->wash.alpha > 0)
        pen_fill(pen, (Rect){left.x, left.y - width / 2, width, width}, key->wash);
    if (key->sample == SAMPLE_RING) {
        marker_trace(pen->cr, key->marker.shape, middle, left.y, 0.48 * pen->em);
        pen_stroke_ring(pen, key->stroke);
        return;
    }
    if (key->stroke.width > 0)
        pen_line(pen, left, (Point){left.x + width, left.y}, key->stroke);
    double radius = key->sample == SAMPLE_SMALL ? 0.24 : key->stroke.width > 0 ? 0.25 : 0.32;
    marker_draw(pen->cr, key->marker, middle, left.y, radius * pen->em);
}

static void draw_key(const Key *key, Pen *pen, Rect box)
{
    Point left = {box.x, floor(box.y + box.height / 2) + 0.5};
    double indent = sample_width(key, pen) + 0.35 * pen->em;
    draw_sample(key, pen, left);
    pen_take(pen, key->label, box.width - indent + 1);
    if (key->is_hidden) {
        pen_fill(pen, (Rect){box.x - 2, box.y, indent + 2, box.height},
                 color_faded(pen_ink(pen, INK_BACKGROUND), 0.65));
        pen_line(pen, (Point){box.x + indent, left.y}, (Point){box.x + box.width, left.y},
                 (Stroke){pen_ink(pen, INK_DIM), 1});
    }
    pen_show(pen, box.x + indent, left.y - 0.5, pen_ink(pen, key->is_hidden ? INK_DIM : INK_TEXT));
}

static gboolean is_listed(const Key *key, const Pen *pen)
{
    return !key->is_hidden || pen->theme != THEME_PAPER;
}

/* Gives each listed key its box, with the first row at the top of `room`. Returns the height. */
static double flow(const GArray *keys, GArray *boxes, Pen *pen, Rect room)
{
    Point next = {room.x, room.y};
    double row = pen->line + 1;
    for (guint i = 0; i < keys->len; i++) {
        const Key *key = &g_array_index(keys, Key, i);
        if (!is_listed(key, pen))
            continue;
        double indent = sample_width(key, pen) + 0.35 * pen->em;
        double width = indent + pen_take(pen, key->label, room.width - indent);
        if (next.x > room.x && next.x + width > room.x + room.width)
            next = (Point){room.x, next.y + row};
        KeyBox place = {{next.x, next.y, width, row}, key->series};
        g_array_append_val(boxes, place);
        next.x += ceil(width + 0.9 * pen->em);
    }
    return boxes->len > 0 ? next.y + row - room.y : 0;
}

double legend_draw(const GArray *keys, Scene *scene, Pen *pen, Rect room)
{
    double height = flow(keys, scene->keys, pen, room);
    for (guint i = 0, listed = 0; i < keys->len; i++) {
        const Key *key = &g_array_index(keys, Key, i);
        if (!is_listed(key, pen))
            continue;
        Rect *box = &g_array_index(scene->keys, KeyBox, listed++).box;
        box->y += room.height - height;
        draw_key(key, pen, *box);
    }
    return height;
}
