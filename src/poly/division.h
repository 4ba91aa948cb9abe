/* Division in the least-squares sense: the QR factorisation of multiplication matrices. */
#pragma once

#include "linalg/matrix.h"

typedef struct {
    Matrix p;
    const double *weights; /* one for each coefficient of the product, or NULL */
} Divisor;

/* Finds the one quotient x that minimises Σ ‖Wᵢ·(bᵢ − pᵢ·x)‖², by factoring the stack of the
 * Wᵢ·C(pᵢ). Time and memory grow only linearly with the length of x. */
typedef struct Division Division;

/* `length` is the number of coefficients of x, and may be 0. The weights must outlive it. */
Division *division_new(Workspace *workspace, const Divisor *divisors, int count, int length);

/* Each column of `dividends` holds the bᵢ one below the other. `quotients` receives each x, and
 * `remainders` each weighted residual in an orthonormal basis, which has `length` fewer rows than
 * `dividends`. Either may be NULL. */
void division_apply(const Division *division, Matrix dividends, const Matrix *quotients,
                    const Matrix *remainders);

/* x = R⁻¹·x, for the triangular factor R. */
void division_substitute(const Division *division, Matrix x);
