/* The frame around the data: its place, grid, ticks and titles. */
#pragma once

#include "plot/canvas/scene.h"

typedef struct {
    const char *x_title; /* NULL for an x-axis without any text */
    const char *y_title;
    gboolean equal_scale;
    gboolean is_bare; /* no axes and no outline: the frame is the whole room */
} AxesStyle;

/* What the labels and the title of the x-axis take. */
double axes_box_text_height(const Pen *pen);

/* Fits scene->frame into `room`, leaving space for the text around it. At equal scale it widens one
 * of the scene's axes. */
void axes_box_place(Scene *scene, Pen *pen, Rect room, const AxesStyle *style);

void axes_box_draw(const Scene *scene, Pen *pen, Rect room, const AxesStyle *style);
