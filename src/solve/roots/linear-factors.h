/* Multiplying and dividing by linear factors, in long double. Coefficients ascend. */
#pragma once

#include "poly/poly.h"

typedef long double complex Long;

/* The order in which to multiply `roots` so that the partial products stay small (Leja's). */
int *leja_order(const Long *roots, int count);

/* Multiplies `p` by x − z. It has room for one more coefficient. */
void multiply_by_root(Long *p, int degree, Long z);

/* to = p / (x − z), where z is a root. The leading coefficient is kept. `to` may not be `p`. */
void divide_by_root(Long *to, const Long *p, int degree, Long z);

Long *long_from_poly(const Poly *p);
Poly *long_to_poly(const Long *p, int degree, gboolean real);

/* `roots` is an array of double complex. For a real result they are closed under conjugation. */
Poly *poly_from_roots(const GArray *roots, gboolean real);
Poly *poly_without_roots(const Poly *p, const GArray *roots, gboolean real);
