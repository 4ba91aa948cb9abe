/* The generalised subresultant matrix N. Its block row k is Fₖ·U₁ − F₁·Uₖ, which is zero when the
 * Uₖ are the cofactors of a common factor. */
#pragma once

#include "solve/start/spectral.h"

typedef struct {
    const Model *model;
    int degree;
    const Group *group; /* of F₁: the largest polynomial, or with weights the first */
    int column;
} Subresultant;

Subresultant subresultant_new(const Model *model, int degree);

static inline gboolean subresultant_is_pivot(const Subresultant *n, const Group *group, int column)
{
    return group == n->group && column == n->column;
}

/* Whether the group holds more than F₁. */
static inline gboolean subresultant_has_rows(const Subresultant *n, const Group *group)
{
    return group != n->group || group->count > 1;
}

/* F₁ from a vector of polynomials with degree 0, or U₁ from a vector of cofactors. */
static inline Matrix subresultant_pivot(const Subresultant *n, Matrix vector, int degree)
{
    return matrix_column(group_part(n->group, vector, degree), n->column);
}

/* The sizes of a weighted group's cofactor: those in `cofactors`, or a guess when that is NULL. */
const double *subresultant_sizes(const Subresultant *n, const Group *group,
                                 const Matrix *cofactors);

/* Weights that bring the rows of a group's block to one size; NULL for an unweighted model. */
const double *subresultant_row_weights(const Subresultant *n, const Group *group,
                                       const Matrix *cofactors);

/* Fills `cofactors` with N's null vector, and `gcd` with the factor that goes with them. */
Gap subresultant_null_vector(const Subresultant *n, Matrix cofactors, Matrix gcd);

/* The least-squares solution of Uₖ·H ≈ Fₖ over all k. */
void factor_from_cofactors(const Model *model, Matrix coefficients, Matrix cofactors, Matrix gcd);

/* The Newton step for a model of two polynomials. */
void sylvester_pair_step(const Subresultant *n, Matrix point, Matrix step, double *condition);
