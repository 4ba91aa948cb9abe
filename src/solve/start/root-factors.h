/* The pieces from which starts are put together: linear factors, and over ℝ also the quadratic
 * factors of conjugate pairs. */
#pragma once

#include "solve/core/model.h"

typedef struct {
    double complex root; /* of a pair, the one above the real axis */
    int degree;
    double distance; /* Δ of this factor alone, per root; set by root_factors_rank() */
} RootFactor;

typedef struct {
    RootFactor *items;
    int count;
} RootFactors;

RootFactors root_factors_new(Workspace *workspace, int capacity);

/* The factors of a polynomial. A vanishing leading coefficient gives a very large root. */
RootFactors root_factors_of(Workspace *workspace, Matrix p);

/* Sorts them by rising distance. */
void root_factors_rank(RootFactors factors, const Model *model);

/* Sorts them so that every leading set is spread out (Leja order). */
void root_factors_spread(Workspace *workspace, RootFactors factors);

/* Their product, of unit norm. The degrees must add up to that of `product`. */
void root_factors_multiply(Workspace *workspace, RootFactors factors, Matrix product);

/* Adds to `chosen` from `source`, in its order and each with the given probability, until the
 * degrees add up to `degree`. Returns what is missing, which only real roots could fill. */
int root_factors_pick(Workspace *workspace, RootFactors source, double probability, int degree,
                      RootFactors *chosen);

/* The product of the first that fit. For a missing real root, the real part of a pair stands in. */
void root_factors_leading(Workspace *workspace, RootFactors source, Matrix product);

/* The distance of two roots on the Riemann sphere, from 0 to 1. */
double root_factors_chord(const RootFactor *a, const RootFactor *b);
