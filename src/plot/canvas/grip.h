/* Taking hold of a point of a plot, to move it. The plot shows where the point is held; changing
 * the data is for whoever owns them. */
#pragma once

#include "plot/canvas/plot.h"

typedef struct {
    int item; /* as its plot defines them */
    int multiplicity;
    Point values;
    double resolution; /* the length of one unit of the drawing, on the x-axis */
} Grip;

/* Whether something that can be moved lies at `point`, and if so what. */
gboolean grip_find(const Plot *plot, Point point, Grip *grip);

/* `grip` taken to `point`, or as near to it as the frame allows. */
Grip grip_moved(const Plot *plot, Grip grip, Point point);

/* Holds it there, and keeps the view still from now on. NULL lets go. */
void plot_set_grip(Plot *plot, const Grip *grip);

/* NULL while nothing is held. */
const Grip *plot_grip(const Plot *plot);
