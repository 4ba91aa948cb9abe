/* A problem in the form that the algorithms work on: the non-zero polynomials, scaled so that
 * nothing overflows, sorted by falling degree and grouped so that they can share factorisations. */
#pragma once

#include "linalg/matrix.h"
#include "solve/core/problem.h"

/* Polynomials with the same degree, scale and weights. */
typedef struct {
    int degree;
    int count;
    int first;              /* how many polynomials come before */
    int offset;             /* how many coefficients come before */
    int exponent;           /* the input is 2^exponent times this */
    int distance_exponent;  /* the same for a weighted distance */
    gboolean capped;        /* some weights are too large to work with, and were lowered */
    const double *weights;  /* of the coefficients; NULL for ones */
    const double *envelope; /* the polygon over 1 / weights; NULL with them */
} Group;

typedef struct {
    Workspace *workspace;
    Group *groups;
    int group_count;
    int count;
    int degree; /* the highest */
    int lowest_degree;
    Matrix coefficients; /* of all polynomials, one after the other */
    int *sources;        /* each one's index in the problem; NULL once they are compressed */
    gboolean weighted;
    gboolean keep_leading;
    int shift;       /* the user's x is 2^shift times this one, so that the roots straddle 1 */
    int unit;        /* a distance d here is 2^unit·d for the user */
    double norm;     /* weighted, as if no polynomial were emphasised */
    double rounding; /* the distance that rounding the coefficients amounts to */
    double gap_unit; /* the distance of a change as large as the envelopes; 1 but for digits */
} Model;

typedef enum {
    MODEL_GIVEN,
    MODEL_EMPHASISED, /* kept polynomials count KEPT_EMPHASIS times as much as all others */
    MODEL_KEPT,       /* only the kept polynomials, always with weights */
} ModelKind;

/* Enough that what is kept moves by a negligible 10⁻¹² of Δ; not so much that its rounding
 * errors hide the other polynomials. */
#define KEPT_EMPHASIS 0x1p20

/* NULL when no polynomial of that kind is non-zero. */
Model *model_new(Workspace *workspace, const Problem *problem, Norm norm, ModelKind kind);

/* A model with the same Δ for every H, and no group of more polynomials than coefficients. */
const Model *model_compress(const Model *model);

#define FOR_GROUPS(group, model)                                                                   \
    for (const Group *(group) = (model)->groups; (group) < (model)->groups + (model)->group_count; \
         (group)++)

/* A group's columns in a vector of cofactors for a GCD of `degree`. With degree 0, in a vector of
 * polynomials. */
static inline Matrix group_part(const Group *group, Matrix vector, int degree)
{
    return matrix_reshape(vector, group->offset - degree * group->first, group->degree + 1 - degree,
                          group->count);
}

/* The length of a vector of cofactors. */
static inline int model_length(const Model *model, int degree)
{
    return model->coefficients.rows - degree * model->count;
}

/* Up to here, a distance may be nothing but accumulated rounding. */
static inline double model_exact_distance(const Model *model)
{
    return 1e4 * model->rounding;
}

/* The weighted norm of a vector laid out like the coefficients. */
double model_distance(const Model *model, Matrix change);

/* The weights for a Newton step, in which a kept leading coefficient is emphasised. */
const double *model_step_weights(const Model *model, const Group *group);

/* A finite distance for the user from one of the model, and back. */
double model_to_user(const Model *model, double distance);
double model_from_user(const Model *model, double distance);

/* Makes 2^exponent·p(2^shift·x) of each column p. */
void rescale(Matrix p, int exponent, int shift);

/* A monic factor in the user's variable. It may overflow there. */
Poly *model_factor_to_user(const Model *model, Matrix monic);

/* The other way, in any scale. */
Matrix model_factor_from_user(const Model *model, const Poly *factor);
