/* One solve at one degree, by the method that the options name. */
#pragma once

#include "solve/core/solver.h"

typedef struct {
    const Matrix *hint; /* a common factor of higher degree, for `auto` to take roots from */
    double patience;    /* the share of the usual search that `auto` may spend */
} Attempt;

#define USUAL_ATTEMPT ((Attempt){NULL, 1})

/* The run lives in the caller's scope of the workspace. */
SolverRun run_method(Solver *solver, int degree, Attempt attempt);
