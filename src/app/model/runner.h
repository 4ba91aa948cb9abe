/* Solves a document in the background, and holds the results. Small problems solve by themselves.
 *
 * Signal "input-changed": runner_get_input() differs.
 * Signal "began": runner_get_solved() differs, and has no results yet. It may be NULL.
 * Signal "iterated" (int run, const Iteration *iteration).
 * Signal "finished" (int run).
 * Signal "changed": anything but an iteration has happened. */
#pragma once

#include "app/model/request.h"
#include "solve/fraction/reduction.h"
#include "solve/roots/multiple-roots.h"

#define APP_TYPE_RUNNER (runner_get_type())
G_DECLARE_FINAL_TYPE(Runner, runner, APP, RUNNER, GObject)

typedef enum {
    RUNNER_IDLE,
    RUNNER_STARTING, /* about to start, or likely to end before a view need show that it ran */
    RUNNER_RUNNING,
    RUNNER_STOPPING, /* as free as when idle, but the best results so far are still to come */
} RunnerState;

Runner *runner_new(Document *document);

/* Does nothing while the input has a fault. */
void runner_start(Runner *self);

/* Returns at once. */
void runner_stop(Runner *self);

RunnerState runner_get_state(Runner *self);

/* What the document asks for now; NULL while it has a mistake or is incomplete. */
const Request *runner_get_input(Runner *self);

/* Why the input cannot be solved, as a clause. NULL also when it is only incomplete. */
const GError *runner_get_fault(Runner *self);
gboolean runner_can_start(Runner *self);

/* What the runs are about, or NULL. */
const Request *runner_get_solved(Runner *self);

/* Whether there are runs, about something other than the input. */
gboolean runner_is_stale(Runner *self);

/* A run that has ended has exactly one of these three: the roots if request_is_for_roots(). */
const Result *runner_get_result(Runner *self, int run);
const RootsResult *runner_get_roots(Runner *self);
const GError *runner_get_error(Runner *self, int run);

/* Beside each result of a fraction, else NULL. */
const Reduction *runner_get_reduction(Runner *self, int run);

/* The run to show first: the highest degree, then the smallest Δ. -1 while none has a result. */
int runner_get_best_run(Runner *self);
