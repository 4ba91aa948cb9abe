/* The Newton polygon: the least concave curve above the logarithms of the coefficients' sizes.
 * Its slopes are about the logarithms of the roots' moduli. */
#pragma once

#include "linalg/matrix.h"

/* Replaces base-2 logarithms by the polygon. Entries of −∞ at either end take their neighbour's
 * value; when there are no others, all become 0. */
void raise_to_polygon(double *logarithms, int count);

/* The polygon over positive `sizes`, or over the coefficients of `p`, as sizes with maximum 1. */
double *envelope_of_sizes(Workspace *workspace, const double *sizes, int count);
double *envelope_of(Workspace *workspace, Matrix p);

/* The likely envelope of a factor with `length` coefficients: its roots are taken to be an even
 * sample of all the roots. */
double *envelope_of_factor(Workspace *workspace, const double *envelope, int count, int length);

/* Raises each to[i + j] to at least a[i]·b[j]: the size of a product's terms. */
void raise_to_product(double *to, const double *a, int a_count, const double *b, int b_count);
