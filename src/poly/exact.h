/* Polynomials over ℚ and ℚ(i). FLINT aborts when memory runs out, so callers bound sizes first. */
#pragma once

#include "poly/poly.h"

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>

struct ExactPoly {
    fmpq_poly_t re;
    fmpq_poly_t im;
};

/* FLINT keeps a pool of integers for each thread. This has it given back when the thread ends.
 * exact_new() calls it; so must code that uses FLINT without an ExactPoly. */
void exact_use_thread(void);

/* The zero polynomial. */
ExactPoly *exact_new(void);
ExactPoly *exact_copy(const ExactPoly *p);
void exact_free(ExactPoly *p);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ExactPoly, exact_free)

/* -1 for zero. */
int exact_degree(const ExactPoly *p);
gboolean exact_is_real(const ExactPoly *p);
gboolean exact_equal(const ExactPoly *p, const ExactPoly *q);

/* The bits of the largest numerator and of the common denominator together. */
long exact_bits(const ExactPoly *p);

/* `to` may be `p` or `q`. */
void exact_multiply(ExactPoly *to, const ExactPoly *p, const ExactPoly *q);

/* Divides `p` by a coefficient of `q`, which is not zero. `q` may be `p`. */
void exact_divide_by_coefficient(ExactPoly *p, const ExactPoly *q, int power);

/* The real or imaginary part of a coefficient: "-1/3" or "2". */
char *exact_coefficient_text(const ExactPoly *p, int power, gboolean imaginary);

/* p(z) / p′(z), right to a double's digits also where the terms cancel. */
double complex exact_newton_correction(const ExactPoly *p, double complex at);

/* Takes over `exact`, and rounds each coefficient to the nearest double. One that leaves the range
 * of doubles becomes 0 or infinite; the result is then marked as rounded. */
Poly *poly_from_exact(ExactPoly *exact);

/* The value of `p` if it is exact, else NULL. */
ExactPoly *poly_to_exact(const Poly *p);
