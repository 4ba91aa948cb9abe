/* Polynomials that share a factor of higher degree than the one asked for. */
#pragma once

#include "solve/core/solver.h"
#include "solve/start/spectral.h"

/* The start of `spectral` for any degree of the working model. At the highest degree every
 * polynomial is a multiple of H, and the start is their dominant direction. */
Gap spectral_start(const Solver *solver, SpectralFunc spectral, Matrix gcd);

/* The degree above `degree` at which the lower bounds jump most clearly, or 0 if they do not. */
int clear_degree_above(Solver *solver, int degree);

/* Fills `gcd` with a divisor of the common factor of that degree, or of one just above its own.
 * Returns its distance, or infinity if no degree is higher. */
double best_divisor(Solver *solver, SpectralFunc spectral, Matrix gcd);

enum {
    SHED_STARTS = 2
};

/* Begins some degrees too high, and gives up the least common root or pair at a time. Fills up to
 * SHED_STARTS columns of `starts` and returns their number, which is 0 for a large problem. */
int shed_roots(Solver *solver, SpectralFunc spectral, double patience, Matrix starts);
