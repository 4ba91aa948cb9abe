/* The frame around the data: its place, grid, ticks and titles. */
#pragma once

#include "plot/canvas/scene.h"

typedef struct {
    const char *x_title, *y_title;
    gboolean equal_scale;
} AxesStyle;

typedef AxesStyle FrameStyle;

/* Fits scene->frame into `room`, leaving space for the text around it. At equal scale it widens one
 * of the scene's axes. */
void axes_box_place(Scene *scene, Pen *pen, Rect room, const AxesStyle *style);

void axes_box_draw(const Scene *scene, Pen *pen, Rect room, const AxesStyle *style);
