/* Gauss–Newton on c·Π (x − zₖ)^mₖ. With the multiplicities held, a multiple root is as well
 * conditioned as a simple one. The unknowns are long doubles, since rounding a root of
 * multiplicity m would move the coefficients by m roundings. */
#include "solve/roots/fit.h"

#include "linalg/qr.h"
#include "poly/roots.h"
#include "solve/roots/linear-factors.h"

#include <math.h>

enum {
    MOST_STEPS = 40,
    MOST_HALVINGS = 12,
};

/* A step that gains a smaller share of Δ than this is the last. */
#define LEAST_GAIN 1e-6

typedef struct {
    Workspace *workspace;
    const Poly *p;
    const long double *sizes;
    const Root *roots;
    int count;
    int *order;
    Long *product; /* monic, at the last point that was measured */
} Fitting;

/* A point is the roots, then c. */
static double measure(Fitting *fitting, const Long *point)
{
    fitting->product[0] = 1;
    for (int round = 0, degree = 0; degree < fitting->p->degree; round++)
        for (int k = 0; k < fitting->count; k++)
            if (round < fitting->roots[fitting->order[k]].multiplicity)
                multiply_by_root(fitting->product, degree++, point[fitting->order[k]]);
    long double square = 0;
    for (int j = 0; j <= fitting->p->degree; j++) {
        Long change = fitting->p->coefficient[j] - point[fitting->count] * fitting->product[j];
        long double share = cabsl(change) / fitting->sizes[j];
        square += share * share;
    }
    return isnan(square) ? INFINITY : (double)sqrtl(square);
}

/* Returns the factor that brought the column to a size near 1. */
static long double set_column(const Fitting *fitting, Matrix column, const Long *entries)
{
    long double largest = 0;
    for (int j = 0; j < column.rows; j++)
        largest = fmaxl(largest, cabsl(entries[j]) / fitting->sizes[j]);
    long double scale = largest > 0 ? 1 / largest : 1;
    for (int j = 0; j < column.rows; j++)
        matrix_set(column, j, 0, (double complex)(entries[j] * (scale / fitting->sizes[j])));
    return scale;
}

static void find_step(const Fitting *fitting, const Long *point, Long *step)
{
    SCOPE(fitting->workspace);
    int degree = fitting->p->degree;
    int count = fitting->count;
    Matrix jacobian = matrix_uninitialised(fitting->workspace, degree + 1, count + 1);
    Matrix residual = matrix_uninitialised(fitting->workspace, degree + 1, 1);
    g_autofree Long *entries = g_new0(Long, degree + 1);
    for (int k = 0; k < count; k++) {
        divide_by_root(entries, fitting->product, degree, point[k]);
        step[k] = set_column(fitting, matrix_column(jacobian, k), entries) /
                  (-fitting->roots[k].multiplicity * point[count]);
    }
    step[count] = set_column(fitting, matrix_column(jacobian, count), fitting->product);
    for (int j = 0; j <= degree; j++)
        entries[j] = fitting->p->coefficient[j] - point[count] * fitting->product[j];
    long double scale = set_column(fitting, residual, entries);
    Matrix solution = least_squares(fitting->workspace, jacobian, residual);
    for (int k = 0; k <= count; k++)
        step[k] *= matrix_get(solution, k, 0) / scale;
}

/* Keeps the real roots of a real polynomial real, and the others in pairs. */
static void keep_symmetry(const Fitting *fitting, Long *point)
{
    const Root *roots = fitting->roots;
    for (int k = 0; k < fitting->count; k++)
        for (int other = k; other < fitting->count; other++)
            if (roots[other].z == conj(roots[k].z)) {
                point[k] = (point[k] + conjl(point[other])) / 2;
                point[other] = conjl(point[k]);
                break;
            }
    point[fitting->count] = creall(point[fitting->count]);
}

static double descend(Fitting *fitting, Long *point)
{
    int size = fitting->count + 1;
    g_autofree Long *step = g_new0(Long, size);
    g_autofree Long *trial = g_new0(Long, size);
    double distance = measure(fitting, point);
    for (int steps = 0; steps < MOST_STEPS && distance > 0 && isfinite(distance); steps++) {
        find_step(fitting, point, step);
        if (workspace_interrupted(fitting->workspace))
            return INFINITY;
        double reached = INFINITY;
        for (int halvings = 0; halvings < MOST_HALVINGS && !(reached < distance); halvings++) {
            for (int k = 0; k < size; k++)
                trial[k] = point[k] + ldexpl(1, -halvings) * step[k];
            if (poly_is_real(fitting->p))
                keep_symmetry(fitting, trial);
            reached = measure(fitting, trial);
        }
        if (reached < distance)
            memcpy(point, trial, size * sizeof *point);
        if (!(reached < (1 - LEAST_GAIN) * distance))
            break;
        distance = reached;
    }
    return measure(fitting, point);
}

Fit fit_roots(Workspace *workspace, const Poly *p, const long double *sizes, GArray *roots)
{
    int count = (int)roots->len;
    g_autofree Long *point = g_new0(Long, count + 1);
    for (int k = 0; k < count; k++)
        point[k] = g_array_index(roots, Root, k).z;
    point[count] = p->coefficient[p->degree];
    g_autofree int *order = leja_order(point, count);
    g_autofree Long *product = g_new0(Long, p->degree + 1);
    Fitting fitting = {workspace, p, sizes, &g_array_index(roots, Root, 0), count, order, product};
    double distance = descend(&fitting, point);
    for (int k = 0; k < count; k++)
        g_array_index(roots, Root, k).z = without_residue((double complex)point[k]);
    for (int j = 0; j <= p->degree; j++)
        product[j] *= point[count];
    return (Fit){distance, long_to_poly(product, p->degree, poly_is_real(p))};
}
