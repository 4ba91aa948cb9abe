/* Groups outliers by their direction from the middle of the frame. */
#include "plot/canvas/outliers.h"

#include <math.h>

#define INSET 9

static Point middle_of(Rect rect)
{
    return (Point){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

void outliers_add(Outliers *outliers, const Scene *scene, Target target, Color color,
                  gboolean is_notable)
{
    Point middle = middle_of(scene->frame);
    double dx = target.at.x - middle.x, dy = target.at.y - middle.y, distance = hypot(dx, dy);
    if (!isfinite(distance))
        return;
    long index = lround(atan2(dy, dx) / (2 * G_PI) * BEARINGS);
    Bearing *bearing = &outliers->bearings[(index + BEARINGS) % BEARINGS];
    if (bearing->count == 0 || is_notable > bearing->is_notable ||
        (is_notable == bearing->is_notable && distance < bearing->distance))
        *bearing = (Bearing){bearing->count, target, color, is_notable, distance};
    bearing->count++;
}

static void draw_arrow(Pen *pen, Point at, double angle, double size, Color color)
{
    cairo_save(pen->cr);
    cairo_translate(pen->cr, at.x, at.y);
    cairo_rotate(pen->cr, angle);
    cairo_move_to(pen->cr, size, 0);
    cairo_line_to(pen->cr, -size, 0.75 * size);
    cairo_line_to(pen->cr, -0.4 * size, 0);
    cairo_line_to(pen->cr, -size, -0.75 * size);
    cairo_restore(pen->cr);
    color_use(pen->cr, color);
    cairo_fill(pen->cr);
}

void outliers_draw(const Outliers *outliers, Scene *scene, Pen *pen, ArrowLabelFunc label,
                   gconstpointer data)
{
    for (int k = 0; k < BEARINGS; k++) {
        const Bearing *bearing = &outliers->bearings[k];
        Point from = middle_of(scene->frame);
        Target arrow = bearing->target;
        double angle = atan2(arrow.at.y - from.y, arrow.at.x - from.x);
        if (bearing->count == 0 ||
            !clip_segment(rect_grown(scene->frame, -INSET), &from, &arrow.at))
            continue;
        Color color =
            bearing->count == 1 || bearing->is_notable ? bearing->color : pen_ink(pen, INK_DIM);
        arrow.beyond = bearing->count;
        scene_add_target(scene, arrow);
        draw_arrow(pen, arrow.at, angle, bearing->is_notable ? 7.5 : 5.5, color);
        g_autofree char *text = label(bearing, data);
        if (text)
            scene_label(scene, pen, arrow.at, 9, text, color);
    }
}
