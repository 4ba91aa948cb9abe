/* A flag for each small square of the frame. */
#include "plot/canvas/crowd.h"

#define CELL 3

void crowd_init(Crowd *crowd, const Scene *scene, gboolean is_thinned)
{
    *crowd = (Crowd){scene->frame, (int)(scene->frame.width / CELL) + 2};
    if (is_thinned)
        crowd->cells = g_malloc0_n(crowd->columns, (gsize)(scene->frame.height / CELL) + 2);
}

void crowd_clear(Crowd *crowd)
{
    g_clear_pointer(&crowd->cells, g_free);
}

gboolean crowd_admits(Crowd *crowd, Point at)
{
    if (!rect_contains(crowd->frame, at))
        return FALSE;
    if (!crowd->cells)
        return TRUE;
    int row = (int)((at.y - crowd->frame.y) / CELL), column = (int)((at.x - crowd->frame.x) / CELL);
    guint8 *cell = &crowd->cells[row * crowd->columns + column];
    gboolean was_free = !*cell;
    *cell = TRUE;
    return was_free;
}
