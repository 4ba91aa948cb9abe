/* Finds the nearest target that its plot lets move. */
#include "plot/canvas/grip.h"

#include "plot/canvas/plot-type.h"

#include <math.h>

/* Shorter than the reach of a read-out, so that a crowded plot still has places to pan it by. */
#define REACH 8

gboolean grip_find(const Plot *plot, Point point, Grip *grip)
{
    const GArray *targets = plot->scene.targets;
    double least = REACH;
    gboolean is_found = FALSE;
    for (guint i = 0; i < targets->len && plot->type->grip_of; i++) {
        const Target *target = &g_array_index(targets, Target, i);
        double gap = hypot(target->at.x - point.x, target->at.y - point.y);
        if (gap <= least && target->beyond == 0 && plot->type->grip_of(plot, target, grip)) {
            least = gap;
            is_found = TRUE;
        }
    }
    return is_found;
}

Grip grip_moved(const Plot *plot, Grip grip, Point point)
{
    const Scene *scene = &plot->scene;
    Rect frame = scene->frame;
    grip.values = scene_values(scene, (Point){CLAMP(point.x, frame.x, frame.x + frame.width),
                                              CLAMP(point.y, frame.y, frame.y + frame.height)});
    grip.resolution = (scene->x.high - scene->x.low) / frame.width;
    return grip;
}

void plot_set_grip(Plot *plot, const Grip *grip)
{
    if (grip && !plot->is_gripped)
        plot_set_view(plot, plot->scene.x, plot->scene.y);
    plot->is_gripped = grip != NULL;
    if (grip)
        plot->grip = *grip;
}

const Grip *plot_grip(const Plot *plot)
{
    return plot->is_gripped ? &plot->grip : NULL;
}
