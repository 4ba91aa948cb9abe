/* Linear maps A that take some polynomials to sums of their products with given ones. The blocks of
 * A are multiplication matrices, so those of Aᴴ·A are Toeplitz, and least squares take quadratic
 * time. That squares the condition number: each function says when it cannot be trusted. */
#pragma once

#include "linalg/schur.h"

/* More polynomials share a dense factorisation so well that this gains little. */
enum {
    FEW_POLYNOMIALS = 4,
    MOST_UNKNOWNS = FEW_POLYNOMIALS + 1,
    MOST_TERMS = 2 * FEW_POLYNOMIALS,
};

typedef struct {
    int unknown;
    int row;
    double sign;
    Matrix p;
} Term;

/* Begins as {workspace, rows}. */
typedef struct {
    Workspace *workspace;
    int rows;
    int unknown_count;
    int starts[MOST_UNKNOWNS + 1]; /* of each unknown's coefficients, and then their number */
    int term_count;
    Term terms[MOST_TERMS];
} ProductSums;

/* Whether this beats a banded QR factorisation, for a divisor and a quotient of these lengths. */
gboolean product_sums_pay(int divisor, int quotient);

/* Adds an unknown polynomial of `length` coefficients. */
void product_sums_add_unknown(ProductSums *a, int length);

/* Adds sign·p times the latest unknown to the rows from `row` on. */
void product_sums_add_term(ProductSums *a, int row, double sign, Matrix p);

static inline int product_sums_columns(const ProductSums *a)
{
    return a->starts[a->unknown_count];
}

/* to += factor·A·x, and Aᴴ·y, for vectors. */
void product_sums_apply(const ProductSums *a, Matrix to, double factor, Matrix x);
Matrix product_sums_adjoint(const ProductSums *a, Matrix y);

/* The first column of each block of Aᴴ·A, for schur_new(). */
Matrix product_sums_gram(const ProductSums *a);

/* What rounding may add to an eigenvalue of Aᴴ·A while it is formed and factored. */
double product_sums_error(const ProductSums *a);

/* Fills the R of Aᴴ·A = Rᴴ·R. FALSE when A is too ill conditioned. */
gboolean product_sums_factor(const ProductSums *a, Matrix *r);

/* Adds to `x` the least-squares solution for `residual`, and leaves there what remains of it.
 * Corrections from the true residual make both as accurate as QR would. FALSE if they do not. */
gboolean product_sums_solve(const ProductSums *a, Matrix r, Matrix x, Matrix residual);
