/* Singular subspaces at either end, for far less than a full decomposition. */
#pragma once

#include "linalg/matrix.h"

/* The right singular vectors of the smallest singular values of a triangle. */
typedef struct {
    Matrix vectors; /* orthonormal; a view of `block` */
    double inside;  /* about the largest singular value that belongs to them */
    double outside; /* about the next one up; infinite when there is none */
    Matrix block;   /* the vectors and one more, from which the next update starts */
    gboolean warm;
} Kernel;

Kernel kernel_new(Workspace *workspace, int size, int dimension);

/* Inverse iteration on the upper triangle `r`, whose zeros on the diagonal it raises. It stops
 * when the error is `tolerance` times inside / outside, which is what noise leaves open anyway.
 * The vectors are finite whatever `r` holds. */
void kernel_update(Kernel *kernel, Workspace *workspace, Matrix r, double tolerance);

/* The same for any matrix `a` of low rank, by power iteration on the few other directions. Those
 * are the columns of `range`, orthonormal, with one more; they too start the next update. */
void kernel_from_range(Kernel *kernel, Workspace *workspace, Matrix a, Matrix range,
                       double tolerance);

/* The largest singular value, by power iteration. `vector` receives its right singular vector. */
double dominant_direction(Workspace *workspace, Matrix a, Matrix vector, double tolerance);

/* The same value for r⁻¹ less its part along a unit vector; infinite or NaN if `r` is singular. */
double inverse_norm_beside(Workspace *workspace, Matrix r, Matrix unit, double tolerance);

/* The `count` orthonormal combinations of the rows of `a` that dominate its first `judged`
 * columns, by QR with column pivoting. Overwrites `a` and returns a view of its top. */
Matrix dominant_rows(Workspace *workspace, Matrix a, int judged, int count);
