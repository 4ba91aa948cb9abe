/* Where an axis has its ticks, and what they say. */
#pragma once

#include "plot/canvas/axes/axis.h"

typedef struct {
    double fraction; /* of the axis, from 0 to 1 */
    char label[40];  /* empty for a minor tick */
} Tick;

/* Of Tick, rising. They fall on round values, and labelled ones are about 1/`room` of the axis
 * apart or more. */
GArray *ticks_new(const Axis *axis, int room);
