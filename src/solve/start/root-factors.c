/* Taking polynomials apart, and putting factors together. */
#include "solve/start/root-factors.h"

#include "linalg/product.h"
#include "poly/roots.h"
#include "poly/structured.h"
#include "solve/refine/projection.h"

#include <math.h>

#define FAR_ROOT 1e12

/* A pair this close to the real axis is a double real root that rounding has split. */
#define SPLIT_PAIR 1e-7

/* Products of so few factors are accurate in any order. */
enum {
    FEW_ATOMS = 8
};

Atoms atoms_new(Workspace *workspace, int capacity)
{
    return (Atoms){workspace_array(workspace, Atom, capacity), 0};
}

Atoms atoms_of(Workspace *workspace, Matrix p)
{
    Atoms atoms = atoms_new(workspace, p.rows - 1);
    if (!matrix_is_finite(p))
        return atoms;
    g_autoptr(Poly) poly = poly_from_vector(p);
    g_autoptr(GArray) roots = poly_roots(poly);
    for (guint j = 0; j < roots->len; j++) {
        double complex z = g_array_index(roots, double complex, j);
        if (p.field == FIELD_COMPLEX)
            atoms.items[atoms.count++] = (Atom){z, 1};
        else if (fabs(cimag(z)) <= SPLIT_PAIR * fabs(creal(z)))
            atoms.items[atoms.count++] = (Atom){creal(z), 1};
        else if (cimag(z) > 0)
            atoms.items[atoms.count++] = (Atom){z, 2};
    }
    for (int j = (int)roots->len; j < p.rows - 1; j++)
        atoms.items[atoms.count++] = (Atom){FAR_ROOT, 1};
    return atoms;
}

/* Scaled so that no coefficient is above 2. */
static Matrix factor_of(Workspace *workspace, const Atom *atom)
{
    Matrix factor = matrix_uninitialised(workspace, atom->degree + 1, 1);
    double lead = 1 / fmax(cabs(atom->root), 1);
    double complex z = atom->root * lead;
    if (atom->degree == 1) {
        matrix_set(factor, 0, 0, -z);
        matrix_set(factor, 1, 0, lead);
    } else {
        matrix_set(factor, 0, 0, creal(z) * creal(z) + cimag(z) * cimag(z));
        matrix_set(factor, 1, 0, -2 * creal(z) * lead);
        matrix_set(factor, 2, 0, lead * lead);
    }
    return factor;
}

static int by_distance(const void *a, const void *b, void *unused)
{
    const Atom *first = a;
    const Atom *second = b;
    return (first->distance > second->distance) - (first->distance < second->distance);
}

void atoms_rank(Atoms atoms, const Model *model)
{
    for (Atom *atom = atoms.items; atom < atoms.items + atoms.count; atom++) {
        SCOPE(model->workspace);
        atom->distance =
            atom->degree > model->lowest_degree
                ? INFINITY
                : fit_cofactors(model, factor_of(model->workspace, atom), NULL, PROJECT_PLAIN) /
                      sqrt(atom->degree);
    }
    g_qsort_with_data(atoms.items, atoms.count, sizeof(Atom), by_distance, NULL);
}

double atoms_chord(const Atom *a, const Atom *b)
{
    return cabs(a->root - b->root) / hypot(1, cabs(a->root)) / hypot(1, cabs(b->root));
}

void atoms_spread(Workspace *workspace, Atoms atoms)
{
    SCOPE(workspace);
    double *remoteness = workspace_array(workspace, double, atoms.count);
    for (int j = 0; j < atoms.count; j++)
        remoteness[j] = 0;
    for (int placed = 0; placed + 1 < atoms.count; placed++) {
        const Atom *last = &atoms.items[placed];
        Atom mirror = {conj(last->root)};
        int best = placed + 1;
        for (int j = placed + 1; j < atoms.count; j++) {
            const Atom *atom = &atoms.items[j];
            double chords =
                atoms_chord(atom, last) * (last->degree == 2 ? atoms_chord(atom, &mirror) : 1);
            remoteness[j] += log(fmax(chords, 1e-300));
            if (remoteness[j] > remoteness[best])
                best = j;
        }
        Atom chosen = atoms.items[best];
        atoms.items[best] = atoms.items[placed + 1];
        atoms.items[placed + 1] = chosen;
        remoteness[best] = remoteness[placed + 1];
    }
}

/* Neighbouring roots in a row would build up huge coefficients that must cancel later. */
void atoms_multiply(Workspace *workspace, Atoms atoms, Matrix product)
{
    if (atoms.count > FEW_ATOMS)
        atoms_spread(workspace, atoms);
    matrix_zero(product);
    matrix_set(product, 0, 0, 1);
    for (int j = 0, rows = 1; j < atoms.count; j++) {
        SCOPE(workspace);
        Matrix before = matrix_clone(workspace, matrix_rows(product, 0, rows));
        rows += atoms.items[j].degree;
        Matrix after = matrix_rows(product, 0, rows);
        matrix_zero(after);
        matrix_add_convolution(after, 1, before, factor_of(workspace, &atoms.items[j]));
        matrix_normalise(after);
    }
}
