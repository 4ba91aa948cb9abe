/* The roots of a polynomial. */
#pragma once

#include "poly/poly.h"

/* The finite roots as an array of double complex, repeated by multiplicity and sorted by real,
 * then imaginary part. Those of a real polynomial are real or in exact conjugate pairs.
 * A constant has none. */
GArray *poly_roots(const Poly *p);
