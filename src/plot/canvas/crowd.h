/* Thins out marks that would cover each other, so that millions cost no more than a frame holds. */
#pragma once

#include "plot/canvas/scene.h"

typedef struct {
    Rect frame;
    int columns;
    guint8 *cells;
} Crowd;

/* Unless `is_thinned`, it admits all that is in the frame. */
void crowd_init(Crowd *crowd, const Scene *scene, gboolean is_thinned);
void crowd_clear(Crowd *crowd);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Crowd, crowd_clear)

/* Whether `at` is in the frame, and the first in its small square. */
gboolean crowd_admits(Crowd *crowd, Point at);
