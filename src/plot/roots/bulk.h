/* Which part of the complex plane to show: the bulk of the roots, without the far outliers. */
#pragma once

#include "plot/canvas/axis.h"

/* Both arrays are of double complex. The common roots are let lie further out than the others. */
void bulk_fit(const GArray *roots, const GArray *common_roots, Axis *x, Axis *y);
