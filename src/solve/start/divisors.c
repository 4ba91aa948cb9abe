/* Finding the higher degree, and a divisor of its factor. */
#include "solve/start/divisors.h"

#include "linalg/dense.h"
#include "solve/degree/bounds.h"
#include "solve/refine/projection.h"
#include "solve/refine/refine.h"
#include "solve/start/root-factors.h"

#include <math.h>

/* The ranking of single roots is only a guide, so each of the furthest few is tried as the worst.
 */
enum {
    LEFT_OUT = 6
};

static void dominant_polynomial(const Model *model, Matrix gcd)
{
    Workspace *workspace = model->workspace;
    SCOPE(workspace);
    const double *weights = model->groups->weights;
    Matrix all =
        matrix_clone(workspace, matrix_reshape(model->coefficients, 0, gcd.rows, model->count));
    matrix_scale_rows(all, weights);
    Matrix left;
    Matrix right;
    if (!singular_decomposition(workspace, all, workspace_array(workspace, double, model->count),
                                &left, &right))
        return;
    matrix_copy(gcd, matrix_column(left, 0));
    matrix_divide_rows(gcd, weights);
}

Gap spectral_start(const Solver *solver, SpectralFunc spectral, Matrix gcd)
{
    const Model *model = solver->working;
    Gap gap = {0, INFINITY};
    if (gcd.rows - 1 == model->degree)
        dominant_polynomial(model, gcd);
    else if (model->count > 1)
        gap = spectral(model, gcd);
    else
        gap.outside = 0;
    if (workspace_interrupted(solver->workspace) || !matrix_is_finite(gcd) ||
        matrix_normalise(gcd) == 0) {
        fill_monomial(gcd);
        gap.outside = 0;
    }
    return gap;
}

int clear_degree_above(Solver *solver, int degree)
{
    const Model *model = solver->plain;
    SCOPE(solver->workspace);
    Bounds bounds = bounds_new(solver);
    bounds_screen(&bounds, degree + 1, model->rounding, SCREEN_BUDGET);
    return bounds_clearest_jump(&bounds, degree);
}

/* The closest divisor among those that leave out one of the furthest factors first. */
static double divide_factor(Solver *solver, SpectralFunc spectral, int degree, Matrix gcd,
                            double least)
{
    Workspace *workspace = solver->workspace;
    SCOPE(workspace);
    g_auto(SolverRun) higher = solver_run_new(solver, degree, FALSE);
    spectral_start(solver, spectral, higher.gcd);
    if (!solver->options->no_refine)
        refine(solver, &higher, refine_roughly());
    RootFactors factors = root_factors_of(workspace, higher.gcd);
    root_factors_spread(workspace, factors);
    Matrix divisor = matrix_clone(workspace, gcd);
    for (int round = 0; round <= MIN(LEFT_OUT, factors.count); round++) {
        if (round == 1) {
            root_factors_rank(factors, solver->working);
        } else if (round > 1) {
            RootFactor last = factors.items[factors.count - 1];
            factors.items[factors.count - 1] = factors.items[factors.count - round];
            factors.items[factors.count - round] = last;
        }
        root_factors_leading(workspace, factors, divisor);
        double distance = fit_cofactors(solver->working, divisor, NULL, PROJECT_PLAIN);
        if (distance < least) {
            least = distance;
            matrix_copy(gcd, divisor);
        }
        if (least <= model_exact_distance(solver->working))
            break;
    }
    return least;
}

double best_divisor(Solver *solver, SpectralFunc spectral, Matrix gcd)
{
    int degree = gcd.rows - 1;
    int clear = clear_degree_above(solver, degree);
    double least = clear > 0 ? divide_factor(solver, spectral, clear, gcd, INFINITY) : INFINITY;
    for (int next = degree + 1; next <= MIN(degree + 2, solver->working->lowest_degree); next++)
        if (next != clear && least > model_exact_distance(solver->working) &&
            !solver_halted(solver))
            least = divide_factor(solver, spectral, next, gcd, least);
    return least;
}
