/* Finding the higher degree, and a divisor of its factor. */
#include "solve/start/divisors.h"

#include "linalg/dense.h"
#include "solve/degree/bounds.h"
#include "solve/refine/projection.h"
#include "solve/refine/refine.h"
#include "solve/start/root-factors.h"

#include <math.h>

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

int higher_degree(Solver *solver, int degree)
{
    const Model *model = solver->plain;
    SCOPE(solver->workspace);
    Bounds bounds = bounds_new(solver);
    bounds_screen(&bounds, degree + 1, model->rounding, SCREEN_BUDGET);
    return bounds_clearest_jump(&bounds, degree);
}

/* The first atoms whose degrees add up. An odd degree needs a real root; failing that, the real
 * part of a pair stands in. */
static Atoms leading_atoms(Workspace *workspace, Atoms all, int degree)
{
    Atoms chosen = atoms_new(workspace, degree);
    int reals = 0;
    for (int j = 0; j < all.count; j++)
        reals += all.items[j].degree == 1;
    for (int j = 0; j < all.count && degree > 0; j++) {
        Atom atom = all.items[j];
        reals -= atom.degree == 1;
        if (atom.degree == 1 && reals == 0 && degree % 2 == 0)
            continue;
        if (atom.degree > degree && reals > 0)
            continue;
        chosen.items[chosen.count++] = atom.degree > degree ? (Atom){creal(atom.root), 1} : atom;
        degree -= MIN(atom.degree, degree);
    }
    return chosen;
}

/* The closest divisor among those that leave out one of the furthest atoms first. */
static double divide_factor(Solver *solver, SpectralFunc spectral, int degree, Matrix gcd,
                            double least)
{
    Workspace *workspace = solver->workspace;
    SCOPE(workspace);
    g_auto(SolverRun) higher = solver_run_new(solver, degree, FALSE);
    spectral_start(solver, spectral, higher.gcd);
    if (!solver->options->no_refine)
        refine(solver, &higher, refine_roughly());
    Atoms atoms = atoms_of(workspace, higher.gcd);
    atoms_spread(workspace, atoms);
    Matrix divisor = matrix_clone(workspace, gcd);
    for (int round = 0; round <= MIN(LEFT_OUT, atoms.count); round++) {
        if (round == 1) {
            atoms_rank(atoms, solver->working);
        } else if (round > 1) {
            Atom last = atoms.items[atoms.count - 1];
            atoms.items[atoms.count - 1] = atoms.items[atoms.count - round];
            atoms.items[atoms.count - round] = last;
        }
        atoms_multiply(workspace, leading_atoms(workspace, atoms, gcd.rows - 1), divisor);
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

double divide_higher_factor(Solver *solver, SpectralFunc spectral, Matrix gcd)
{
    int degree = gcd.rows - 1;
    int clear = higher_degree(solver, degree);
    double least = clear > 0 ? divide_factor(solver, spectral, clear, gcd, INFINITY) : INFINITY;
    for (int next = degree + 1; next <= MIN(degree + 2, solver->working->lowest_degree); next++)
        if (next != clear && least > model_exact_distance(solver->working) &&
            !solver_halted(solver))
            least = divide_factor(solver, spectral, next, gcd, least);
    return least;
}
