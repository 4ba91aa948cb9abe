/* Tries the degrees that the lower bounds leave, from the top. Over ℝ an odd degree can be further
 * away than the even one above it, and a low degree has more local minima than the right one, so
 * a failure says nothing about the degrees above: there is no bisection. */
#include "solve/degree/largest-degree.h"

#include "solve/core/cost.h"
#include "solve/core/finish.h"
#include "solve/core/kept.h"
#include "solve/degree/bounds.h"
#include "solve/newton/methods.h"

#include <math.h>

/* Once failures have cost this much, degrees are skipped, in growing strides. Those skipped above
 * a success are gone through again. */
#define PATIENCE 2e10

typedef struct {
    Solver *solver;
    double tolerance;
    double allowed; /* the same in the model's units */
    Bounds bounds;
    gboolean tightened;
    double spent;
    GError *error;
} Choice;

/* NULL if this degree is not within the tolerance. */
static Result *attempt(Choice *choice, int degree)
{
    Solver *solver = choice->solver;
    if (!kept_allows(solver, degree, NULL) || !check_memory(solver, degree, &choice->error))
        return NULL;
    SCOPE(solver->workspace);
    double patience = choice->spent < PATIENCE / 4 ? 1 : 0.1;
    g_auto(SolverRun) run = run_method(solver, degree, (Attempt){NULL, patience});
    choice->spent += 10 * cost_at(solver, degree);
    if (degree > 0 && run.distance > 2 * choice->allowed + model_exact_distance(solver->working))
        return NULL;
    g_autoptr(Result) result = finish(solver, &run, &choice->error);
    if (!result || result->perturbation > choice->tolerance ||
        (degree > 0 && !kept_divided_by(solver, run.gcd)))
        return NULL;
    return g_steal_pointer(&result);
}

static void tighten(Choice *choice, int highest)
{
    if (!choice->tightened)
        bounds_tighten(&choice->bounds, 1, highest);
    choice->tightened = TRUE;
}

/* The first success on the way down from `*top` to above `floor`. Leaves in `*top` the highest
 * degree that was skipped on the last stride. */
static Result *descend(Choice *choice, int *top, int floor)
{
    int stride = 1;
    for (int degree = *top; degree > floor && !choice->error && !solver_halted(choice->solver);) {
        Result *result = attempt(choice, degree);
        if (result)
            return result;
        tighten(choice, degree);
        *top = MIN(degree - 1, bounds_highest_within(&choice->bounds, choice->allowed));
        degree = *top > floor ? MAX(*top - (stride - 1), floor + 1) : floor;
        if (choice->spent > PATIENCE && degree % 2 == 0)
            stride *= 2;
        if (stride > 1 && degree % 2 == 1 && degree < *top)
            degree++;
    }
    return NULL;
}

Result *choose_degree(Solver *solver, double tolerance, GError **error)
{
    SCOPE(solver->workspace);
    Choice choice = {solver, tolerance, model_from_user(solver->plain, tolerance),
                     bounds_new(solver)};
    bounds_screen(&choice.bounds, 1, choice.allowed, INFINITY);
    int highest = solver->kept_factor ? solver->kept_factor->degree : G_MAXINT;
    int top = MIN(highest, bounds_highest_within(&choice.bounds, choice.allowed));

    g_autoptr(Result) best = NULL;
    for (Result *found = NULL; (found = descend(&choice, &top, best ? best->degree : 0));) {
        g_clear_pointer(&best, result_unref);
        best = found;
    }
    if (!best && !choice.error)
        best = attempt(&choice, 0);
    if (choice.error) {
        g_propagate_error(error, choice.error);
        return NULL;
    }
    if (solver->halt != STATUS_CONVERGED)
        best->status = solver->halt;
    best->degree_chosen = TRUE;
    best->tolerance = tolerance;
    best->degree_proven = choice.bounds.values[best->degree + 1] > choice.allowed ||
                          (best->degree == highest && solver->halt == STATUS_CONVERGED);
    return g_steal_pointer(&best);
}
