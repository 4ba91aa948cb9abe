/* Solves a document in the background, and holds the results. Small problems solve by themselves.
 *
 * Signal "input-changed": solver_get_input() differs.
 * Signal "began": solver_get_solved() differs, and has no results yet. It may be NULL.
 * Signal "iterated" (int run, const Iteration *iteration).
 * Signal "finished" (int run).
 * Signal "changed": anything but an iteration has happened. */
#pragma once

#include "app/model/request.h"
#include "solve/result.h"

#define APP_TYPE_SOLVER (solver_get_type())
G_DECLARE_FINAL_TYPE(Solver, solver, APP, SOLVER, GObject)

typedef enum {
    SOLVER_IDLE,
    SOLVER_STARTING, /* about to start, or likely to end before a view need show that it ran */
    SOLVER_RUNNING,
    SOLVER_STOPPING, /* as free as when idle, but the best results so far are still to come */
} SolverState;

Solver *solver_new(Document *document);

/* Does nothing while the input has a fault. */
void solver_start(Solver *self);

/* Returns at once. */
void solver_stop(Solver *self);

SolverState solver_get_state(Solver *self);

/* What the document asks for now; NULL while it has a mistake or fewer than two polynomials. */
const Request *solver_get_input(Solver *self);

/* Why the input cannot be solved, as a clause. NULL also when it is only incomplete. */
const GError *solver_get_fault(Solver *self);
gboolean solver_can_start(Solver *self);

/* What the runs are about, or NULL. */
const Request *solver_get_solved(Solver *self);

/* Whether there are runs, about something other than the input. */
gboolean solver_is_stale(Solver *self);

/* A run that has ended has exactly one of these. */
const Result *solver_get_result(Solver *self, int run);
const GError *solver_get_error(Solver *self, int run);

/* The run to show first: the highest degree, then the smallest Δ. -1 while none has a result. */
int solver_get_best_run(Solver *self);
