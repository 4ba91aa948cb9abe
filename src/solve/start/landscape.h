/* Δ(z): how far the polynomials are from sharing the one root z. */
#pragma once

#include "solve/core/problem.h"

typedef struct Landscape Landscape;

/* In the problem's norm; what it keeps is ignored. Holds no reference to `problem`. */
Landscape *landscape_new(const Problem *problem);
void landscape_free(Landscape *landscape);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Landscape, landscape_free)

/* Finite for every finite z, and one pass over the coefficients. Safe on many threads. */
double landscape_distance(const Landscape *landscape, double complex z);
