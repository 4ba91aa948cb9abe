/* Refinement: Levenberg–Marquardt steps on the common factor itself. */
#pragma once

#include "solve/core/solver.h"

typedef struct {
    int max_iterations;
    double stop;  /* converged when the step is below this ... */
    double share; /* ... and below this share of Δ */
} Effort;

/* To the ε and the iteration limit of the options. */
Effort refine_fully(const Solver *solver);

/* Enough to tell one minimum from another. */
Effort refine_roughly(void);

/* Moves run->gcd down to a local minimum of Δ, and sets the run's distance and status. With kept
 * polynomials it moves to the nearest exact divisor of those instead. */
void refine(Solver *solver, SolverRun *run, Effort effort);

/* The same descent in any model, unreported and whatever the options say. Returns the distance. */
double settle(const Model *model, Matrix gcd);

/* Removes the last rounding errors from a nearly exact monic factor of the model, with residuals
 * in twice the precision. */
void polish(const Model *model, Matrix gcd);
