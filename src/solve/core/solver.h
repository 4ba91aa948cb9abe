/* What all stages of one solve share: the models, the clock, and the record of a run. */
#pragma once

#include "solve/core/model.h"
#include "solve/core/result.h"

/* No factor can be closer than this: it is the rounding of the products alone. */
static inline double model_zero_distance(const Model *model)
{
    return 4 * model->rounding;
}

/* Two computed distances this close cannot be told apart. The fit of the cofactors adds to the
 * rounding of the input. Compare model_exact_distance(), which allows for a whole iteration. */
static inline double model_distance_error(const Model *model)
{
    return 100 * model->rounding;
}

typedef struct {
    const Problem *problem;
    const Options *options;
    Norm norm;
    Workspace *workspace;
    const Model *given;   /* for the result */
    const Model *plain;   /* the same, compressed: for true distances and bounds */
    const Model *working; /* compressed, with kept polynomials emphasised: for the iterations */
    const Model *kept;    /* those alone, or NULL */
    Poly *kept_factor;    /* their exact GCD, in the model's variable; or NULL */
    struct BoundsState *bounds; /* what is known of the lower bounds, for bounds.c; or NULL */
    double started;
    gboolean interruptible;
    Status halt; /* STATUS_CONVERGED until time is up or the caller cancels */
} Solver;

Solver *solver_new(const Problem *problem, const Options *options, Norm norm);
void solver_free(Solver *solver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solver, solver_free)

double solver_seconds(const Solver *solver);

/* Polls the caller and the clock. Once TRUE, it stays so. */
gboolean solver_halted(Solver *solver);
gboolean solver_poll(gpointer solver); /* the same, as a callback */

/* Whether a halt also cuts a large factorisation short. Every distance is infinite after that, so
 * no factor that came from it is kept. Returns the setting that it replaces. */
gboolean solver_set_interruptible(Solver *solver, gboolean interruptible);

/* ε in the model's units: the caller's if `of_method`, else the default. */
double solver_stop(const Solver *solver, gboolean of_method);

/* Converged runs whose Δ differ by less than this share have found the same minimum. */
#define SAME_MINIMUM 1e-6

/* One path from a start to a common factor. */
typedef struct {
    Matrix gcd;      /* in any scale */
    double distance; /* in the working model */
    Status status;
    int iterations;
    int refinement_iterations;
    gboolean refined;
    gboolean watched; /* the caller hears of its steps */
    GArray *history;  /* or NULL */
} SolverRun;

/* Holds x^degree, with infinite distance. A run that is not `reported` keeps no history. */
SolverRun solver_run_new(const Solver *solver, int degree, gboolean reported);
void solver_run_clear(SolverRun *run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SolverRun, solver_run_clear)

/* Replaces `best` by `other` if that is closer by more than rounding. Returns whether it did. */
gboolean solver_run_keep_better(const Solver *solver, SolverRun *best, SolverRun *other);

/* What only the stage that took a step knows of it. The norms are in the user's units. */
typedef struct {
    Phase phase;
    double norm;
    double constraint;
    double condition;
    const Model *model; /* NULL when the iterate is the nearest multiples of the factor */
    Matrix iterate;     /* laid out like that model's coefficients ... */
    int unit;           /* ... in units of 2^unit */
} Step;

/* Counts a step, and tells of it if the run is watched. */
void solver_run_record(SolverRun *run, Solver *solver, Step step, Matrix gcd);

/* xᵈ, the factor of last resort: dividing by it never overflows. */
void fill_monomial(Matrix gcd);

/* Divides by the highest coefficient that leaves all finite, zeroing any above. Returns its power.
 */
int make_monic(Matrix gcd);
