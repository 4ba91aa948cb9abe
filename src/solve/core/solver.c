/* The shared state of a solve, and the reports that go to its caller. */
#include "solve/core/solver.h"

#include "poly/structured.h"
#include "solve/refine/projection.h"

#include <float.h>
#include <math.h>
#include <time.h>

/* A run must be closer by this share to replace another, so that rounding never decides. */
#define CLOSER 1e-9

/* GLib's clock counts whole microseconds, and a solve may take only a few. */
static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

Solver *solver_new(const Problem *problem, const Options *options, Norm norm)
{
    Solver *solver = g_new(Solver, 1);
    *solver = (Solver){problem, options, norm, .started = now()};
    Workspace *workspace = workspace_new(problem_is_real(problem) ? FIELD_REAL : FIELD_COMPLEX);
    solver->workspace = workspace;
    solver->given = model_new(workspace, problem, norm, MODEL_GIVEN);
    solver->plain = solver->working = model_compress(solver->given);
    if (problem->kept->len > 0)
        solver->kept = model_new(workspace, problem, NORM_RELATIVE, MODEL_KEPT);
    if (solver->kept)
        solver->working = model_compress(model_new(workspace, problem, norm, MODEL_EMPHASISED));
    return solver;
}

void solver_free(Solver *solver)
{
    g_clear_pointer(&solver->kept_factor, poly_unref);
    workspace_free(solver->workspace);
    g_free(solver);
}

double solver_seconds(const Solver *solver)
{
    return now() - solver->started;
}

gboolean solver_halted(Solver *solver)
{
    const Options *options = solver->options;
    if (solver->halt != STATUS_CONVERGED)
        return TRUE;
    if (options->cancelled && options->cancelled(options->data))
        solver->halt = STATUS_CANCELLED;
    else if (options->time_limit > 0 && solver_seconds(solver) > options->time_limit)
        solver->halt = STATUS_TIME_LIMIT;
    return solver->halt != STATUS_CONVERGED;
}

static gboolean poll_solver(gpointer solver)
{
    return solver_halted(solver);
}

gboolean solver_set_interruptible(Solver *solver, gboolean interruptible)
{
    gboolean before = solver->interruptible;
    solver->interruptible = interruptible;
    workspace_set_poll(solver->workspace, interruptible ? poll_solver : NULL, solver);
    return before;
}

double solver_stop(const Solver *solver, gboolean of_method)
{
    const Options *options = solver->options;
    if (of_method && options->stop > 0)
        return model_from_user(solver->working, options->stop);
    if (of_method && options->as_published)
        return model_from_user(solver->working, DEFAULT_PUBLISHED_STOP);
    return DEFAULT_RELATIVE_STOP * solver->working->norm;
}

SolverRun solver_run_new(const Solver *solver, int degree, gboolean reported)
{
    const Options *options = solver->options;
    SolverRun run = {matrix_new(solver->workspace, degree + 1, 1), INFINITY};
    fill_monomial(run.gcd);
    run.watched = reported && (options->history || options->progress);
    run.history = reported && options->history ? history_new() : NULL;
    return run;
}

void solver_run_clear(SolverRun *run)
{
    g_clear_pointer(&run->history, g_array_unref);
}

gboolean solver_run_keep_better(const Solver *solver, SolverRun *best, SolverRun *other)
{
    if (!(other->distance < best->distance * (1 - CLOSER) - solver->working->rounding))
        return FALSE;
    SolverRun loser = *best;
    matrix_copy(best->gcd, other->gcd);
    *best = *other;
    best->gcd = loser.gcd;
    other->history = loser.history;
    return TRUE;
}

void fill_monomial(Matrix gcd)
{
    matrix_zero(gcd);
    matrix_set(gcd, gcd.rows - 1, 0, 1);
}

int make_monic(Matrix gcd)
{
    double least = matrix_largest(gcd) * 0x1p-1000;
    int power = gcd.rows - 1;
    for (; power > 0 && matrix_magnitude(gcd, power, 0) <= least; power--)
        matrix_set(gcd, power, 0, 0);
    matrix_divide(gcd, matrix_get(gcd, power, 0));
    return power;
}

void solver_run_record(SolverRun *run, Solver *solver, Phase phase, double step, double constraint,
                       Matrix gcd)
{
    run->iterations += phase == PHASE_METHOD;
    run->refinement_iterations += phase == PHASE_REFINEMENT;
    if (!run->watched)
        return;
    SCOPE(solver->workspace);
    double seconds = solver_seconds(solver);
    gboolean before = solver_set_interruptible(solver, FALSE);
    double distance = fit_cofactors(solver->plain, gcd, NULL, PROJECT_PLAIN);
    solver_set_interruptible(solver, before);
    Matrix monic = matrix_clone(solver->workspace, gcd);
    make_monic(monic);
    Iteration iteration = {phase,
                           fmin(step, DBL_MAX),
                           fmin(constraint, DBL_MAX),
                           model_to_user(solver->plain, distance),
                           seconds,
                           poly_from_vector(monic)};

    const Options *options = solver->options;
    if (options->progress && !solver_halted(solver) &&
        !options->progress(&iteration, options->data))
        solver->halt = STATUS_CANCELLED;
    if (run->history)
        g_array_append_val(run->history, iteration);
    else
        poly_unref(iteration.gcd);
}
