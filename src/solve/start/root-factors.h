/* The pieces from which starts are put together: linear factors, and over ℝ also the quadratic
 * factors of conjugate pairs. */
#pragma once

#include "solve/core/model.h"

typedef struct {
    double complex root; /* of a pair, the one above the real axis */
    int degree;
    double distance; /* Δ of this factor alone, per root; set by atoms_rank() */
} Atom;

typedef struct {
    Atom *items;
    int count;
} Atoms;

Atoms atoms_new(Workspace *workspace, int capacity);

/* The factors of a polynomial. A vanishing leading coefficient gives a very large root. */
Atoms atoms_of(Workspace *workspace, Matrix p);

/* Sorts them by rising distance. */
void atoms_rank(Atoms atoms, const Model *model);

/* Sorts them so that every leading set is spread out (Leja order). */
void atoms_spread(Workspace *workspace, Atoms atoms);

/* Their product, of unit norm. The degrees must add up to that of `product`. */
void atoms_multiply(Workspace *workspace, Atoms atoms, Matrix product);

/* The distance of two roots on the Riemann sphere, from 0 to 1. */
double atoms_chord(const Atom *a, const Atom *b);
