/* The corrected seminormal equations (Björck, 1987). */
#include "poly/product-sums.h"

#include "linalg/product.h"
#include "linalg/triangle.h"

#include <float.h>
#include <math.h>

/* Measured: a banded QR is faster when the band is narrower than this, or than the root of eight
 * times its length. */
enum {
    NARROWEST_BAND = 32,
    LENGTH_WEIGHT = 8
};

/* In units of the trace and of the rounding of one number. The errors that were measured are a
 * hundred times smaller. */
#define GRAM_ERROR 8

/* Each correction must be so much shorter than the last. */
#define CONTRACTION 0.03

/* A correction of this share of the residual leaves one that changes its norm by rounding only. */
#define LAST_CORRECTION 1e-6

gboolean product_sums_pay(int divisor, int quotient)
{
    int band = MIN(divisor, quotient);
    return band >= NARROWEST_BAND && band * band >= LENGTH_WEIGHT * quotient;
}

void product_sums_add_unknown(ProductSums *a, int length)
{
    a->starts[a->unknown_count + 1] = product_sums_columns(a) + length;
    a->unknown_count++;
}

void product_sums_add_term(ProductSums *a, int row, double sign, Matrix p)
{
    a->terms[a->term_count++] = (Term){a->unknown_count - 1, row, sign, p};
}

static Matrix unknown_of(const ProductSums *a, const Term *term, Matrix x)
{
    return matrix_rows(x, a->starts[term->unknown],
                       a->starts[term->unknown + 1] - a->starts[term->unknown]);
}

void product_sums_apply(const ProductSums *a, Matrix to, double factor, Matrix x)
{
    for (const Term *term = a->terms; term < a->terms + a->term_count; term++) {
        Matrix unknown = unknown_of(a, term, x);
        matrix_add_convolution(matrix_rows(to, term->row, term->p.rows + unknown.rows - 1),
                               factor * term->sign, term->p, unknown);
    }
}

Matrix product_sums_adjoint(const ProductSums *a, Matrix y)
{
    Matrix x = matrix_new(a->workspace, product_sums_columns(a), 1);
    for (const Term *term = a->terms; term < a->terms + a->term_count; term++)
        matrix_add_correlation(unknown_of(a, term, x), term->sign, term->p,
                               matrix_rows(y, term->row, y.rows - term->row));
    return x;
}

Matrix product_sums_gram(const ProductSums *a)
{
    Matrix firsts = matrix_uninitialised(a->workspace, product_sums_columns(a), a->unknown_count);
    for (int unknown = 0; unknown < a->unknown_count; unknown++) {
        SCOPE(a->workspace);
        Matrix column = matrix_new(a->workspace, a->rows, 1);
        for (const Term *term = a->terms; term < a->terms + a->term_count; term++)
            if (term->unknown == unknown)
                matrix_add(matrix_rows(column, term->row, term->p.rows), term->sign, term->p);
        matrix_copy(matrix_column(firsts, unknown), product_sums_adjoint(a, column));
    }
    return firsts;
}

double product_sums_error(const ProductSums *a)
{
    double trace = 0;
    for (const Term *term = a->terms; term < a->terms + a->term_count; term++)
        trace += (a->starts[term->unknown + 1] - a->starts[term->unknown]) *
                 pow(matrix_norm(term->p), 2);
    return GRAM_ERROR * DBL_EPSILON * trace;
}

gboolean product_sums_factor(const ProductSums *a, Matrix *r)
{
    int size = product_sums_columns(a);
    *r = matrix_uninitialised(a->workspace, size, size);
    SCOPE(a->workspace);
    Matrix weakest = matrix_uninitialised(a->workspace, size, 1);
    return schur_finish(schur_new(a->workspace, product_sums_gram(a), a->starts, 0), *r) &&
           triangle_weakest_direction(*r, weakest) > sqrt(product_sums_error(a));
}

gboolean product_sums_solve(const ProductSums *a, Matrix r, Matrix x, Matrix residual)
{
    double rounding = DBL_EPSILON * matrix_norm(residual);
    for (double before = INFINITY; !workspace_poll(a->workspace);) {
        SCOPE(a->workspace);
        Matrix step = product_sums_adjoint(a, residual);
        triangle_solve(ADJOINT, r, step);
        double size = matrix_norm(step);
        triangle_solve(AS_IS, r, step);
        if (!(size < CONTRACTION * before))
            return FALSE;
        matrix_add(x, 1, step);
        product_sums_apply(a, residual, -1, step);
        if (size <= fmax(LAST_CORRECTION * matrix_norm(residual), rounding))
            return TRUE;
        before = size;
    }
    return FALSE;
}
