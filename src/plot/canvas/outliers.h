/* Arrows at the edge of the frame that point to what lies beyond it. */
#pragma once

#include "plot/canvas/scene.h"

/* What lies in one direction. */
typedef struct {
    int count;
    Target target; /* the one that stands for them, at its true position */
    Color color;
    gboolean is_notable;
    double distance;
} Bearing;

enum {
    BEARINGS = 24
};

/* Start one as all zeros. */
typedef struct {
    Bearing bearings[BEARINGS];
} Outliers;

/* For a target outside the frame. In each direction, a notable one stands for the rest, or else
 * the nearest. */
void outliers_add(Outliers *outliers, const Scene *scene, Target target, Color color,
                  gboolean is_notable);

/* The text beside an arrow, or NULL. */
typedef char *(*ArrowLabelFunc)(const Bearing *bearing, gconstpointer data);

/* Each arrow becomes a target like the one it stands for, with the count in `beyond`. */
void outliers_draw(const Outliers *outliers, Scene *scene, Pen *pen, ArrowLabelFunc label,
                   gconstpointer data);
