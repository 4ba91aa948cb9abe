/* The global search: many starts made of roots, each refined a little. */
#pragma once

#include "solve/core/solver.h"
#include "solve/start/spectral.h"

typedef struct {
    SpectralFunc spectral; /* for a factor of higher degree */
    const Matrix *hint;    /* such a factor, if one is known already */
    double patience;       /* the share of the usual effort */
} SearchGuide;

/* Looks for a start that leads below `best`. Returns whether it filled `start` with one. */
gboolean search(Solver *solver, const SolverRun *best, SearchGuide guide, Matrix start);
