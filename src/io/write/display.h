/* Numbers and polynomials for people to read: rounded, and typeset in plain Unicode. */
#pragma once

#include "poly/poly.h"

/* −3.0001, 1.5×10⁻⁷ or 1 − 2i, to `digits` significant digits; 0 means all of them. */
char *number_display(double complex value, int digits);

/* x² − 3.0001x + 2. Beyond `max_terms` terms (0: no limit) the middle ones become "…".
 * `variable` may be NULL for x. */
char *poly_display(const Poly *p, const char *variable, int digits, int max_terms);
