/* Limited-memory BFGS corrections to Gauss–Newton steps. Far from any common factor the residual
 * is large, and its curvature, which Gauss–Newton ignores, would make convergence slow. */
#pragma once

#include "linalg/matrix.h"

typedef struct {
    Matrix steps;
    Matrix changes; /* of the descent direction, the negative gradient, negated */
    int count;
} Bfgs;

Bfgs bfgs_new(Workspace *workspace, int size);

/* Learns from a step and the descent directions at its two ends. */
void bfgs_add(Bfgs *bfgs, Matrix step, Matrix before, Matrix after);

/* Turns a descent direction into a step, with rᴴ·r as the Hessian before correction. */
void bfgs_solve(const Bfgs *bfgs, Matrix r, Matrix direction);
