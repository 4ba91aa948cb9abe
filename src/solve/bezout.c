/* The stabilised Bézout method.
 *
 * With K the kernel of B and v a generic vector in it, the constraints are Kᵀ·Bez(P, Fₖ)·v = 0: d
 * for each polynomial, none redundant. Write A(F) for Kᵀ·M(F, v). To first order they ask that
 *
 *     A(P)·(Fₖ + δFₖ) = A(Fₖ)·δP.
 *
 * Only d directions of δP matter. For each choice of those, every Fₖ moves on its own to the point
 * nearest its input; so the step is one least-squares problem in d unknowns. */
#include "solve/newton.h"

#include "linalg/product.h"
#include "linalg/qr.h"
#include "linalg/triangle.h"
#include "poly/structured.h"
#include "solve/bezout-kernel.h"

typedef struct {
    BezoutKernel bezout;
    gboolean fresh; /* the kernel is that of the input, and was not visited yet */
    Matrix generic; /* the fixed w of v = K·Kᴴ·w */
    Matrix basis;   /* K */
    Matrix v;
    Matrix pivot_rows; /* A(P) */
} State;

/* A group's constraints in the weighted change z = W·(F + δF − F⁰), with (A(P)·W⁻¹)ᴴ = Q·R. */
typedef struct {
    const double *weights;
    Matrix q;
    Matrix r;
    Matrix terms; /* for each polynomial R⁻ᴴ·[A(Fₖ)·Z, −A(P)·F⁰ₖ]: z = Q·terms·(y, 1) */
} Block;

static void *start(const Model *model, int degree, Matrix *point, Gap *gap)
{
    Workspace *workspace = model->workspace;
    int m = model->degree;
    State *state = workspace_array(workspace, State, 1);
    state->bezout = bezout_kernel_new(model, degree);
    state->generic = matrix_random(workspace, m, 1);
    state->basis = matrix_new(workspace, m, degree);
    state->v = matrix_new(workspace, m, 1);
    state->pivot_rows = matrix_new(workspace, degree, m + 1);
    bezout_kernel_update(&state->bezout, model->coefficients);
    state->fresh = TRUE;
    *gap = state->bezout.gap;
    *point = matrix_clone(workspace, model->coefficients);
    return state;
}

static Matrix rows_for(const State *state, Matrix f)
{
    Workspace *workspace = state->bezout.model->workspace;
    return matrix_product(workspace, TRANSPOSED, state->basis,
                          bezout_derivative(workspace, f, state->v));
}

static double visit(void *data, Matrix point)
{
    State *state = data;
    const Model *model = state->bezout.model;
    Workspace *workspace = model->workspace;
    SCOPE(workspace);
    if (!state->fresh)
        bezout_kernel_update(&state->bezout, point);
    state->fresh = FALSE;

    Matrix kernel = state->bezout.kernel.vectors;
    matrix_copy(state->v,
                matrix_product(workspace, AS_IS, kernel,
                               matrix_product(workspace, ADJOINT, kernel, state->generic)));
    matrix_normalise(state->v);
    matrix_scale_rows(state->v, state->bezout.scales);
    matrix_copy(state->basis, kernel);
    matrix_scale_rows(state->basis, state->bezout.scales);
    matrix_copy(state->pivot_rows, rows_for(state, state->bezout.pivot));

    Matrix constraints = matrix_new(workspace, kernel.columns, model->count);
    FOR_GROUPS (group, model)
        matrix_add_product(matrix_columns(constraints, group->first, group->count), 1, AS_IS,
                           matrix_columns(state->pivot_rows, 0, group->degree + 1),
                           group_part(group, point, 0));
    return matrix_norm(constraints);
}

static Block factor_block(const State *state, const Group *group, const double *weights)
{
    Workspace *workspace = state->bezout.model->workspace;
    Matrix rows = matrix_transpose(workspace, ADJOINT,
                                   matrix_columns(state->pivot_rows, 0, group->degree + 1));
    matrix_divide_rows(rows, weights);
    QR qr = qr_new(workspace, rows);
    Block block = {weights, matrix_identity(workspace, rows.rows, rows.columns), qr_triangle(&qr)};
    qr_apply(&qr, AS_IS, block.q);
    triangle_regularise(block.r);
    return block;
}

/* Z: the directions in which a change of P moves its roots near those of H. */
static Matrix pivot_directions(const State *state, const Block *first)
{
    const Model *model = state->bezout.model;
    Block block =
        model->keep_leading ? factor_block(state, model->groups, model->groups->weights) : *first;
    Matrix directions = matrix_clone(model->workspace, block.q);
    matrix_divide_rows(directions, block.weights);
    return directions;
}

static Matrix terms_of(const Block *block, int k)
{
    return matrix_columns(block->terms, k * (block->r.rows + 1), block->r.rows + 1);
}

static void fill_terms(const State *state, const Group *group, Matrix point, Matrix directions,
                       Block *block)
{
    const Model *model = state->bezout.model;
    Workspace *workspace = model->workspace;
    int degree = state->bezout.degree;
    block->terms = matrix_new(workspace, degree, (degree + 1) * group->count);
    SCOPE(workspace);
    Matrix f = padded(workspace, group_part(group, point, 0), model->degree + 1);
    Matrix at_input =
        matrix_product(workspace, AS_IS, matrix_columns(state->pivot_rows, 0, group->degree + 1),
                       group_part(group, model->coefficients, 0));
    for (int k = 0; k < group->count; k++) {
        SCOPE(workspace);
        Matrix terms = terms_of(block, k);
        matrix_add_product(matrix_columns(terms, 0, degree), 1, AS_IS,
                           rows_for(state, matrix_column(f, k)), directions);
        matrix_add(matrix_column(terms, degree), -1, matrix_column(at_input, k));
    }
    triangle_solve(ADJOINT, block->r, block->terms);
}

/* The (y, 1) that makes the change least. */
static Matrix solve_shared(const Model *model, int degree, const Block *blocks)
{
    Workspace *workspace = model->workspace;
    Stack stack = stack_new(workspace, degree + 1, degree, (size_t)degree * model->count);
    FOR_GROUPS (group, model)
        for (int k = 0; k < group->count; k++)
            matrix_copy(stack_push(&stack, degree), terms_of(&blocks[group - model->groups], k));
    Matrix triangle = stack_finish(&stack);
    Matrix r = matrix_block(triangle, 0, 0, degree, degree);
    Matrix shared = matrix_new(workspace, degree + 1, 1);
    matrix_add(shared, -1, matrix_column(triangle, degree));
    triangle_regularise(r);
    triangle_solve(AS_IS, r, matrix_rows(shared, 0, degree));
    matrix_set(shared, degree, 0, 1);
    return shared;
}

static gboolean step(void *data, Matrix point, Matrix step)
{
    const State *state = data;
    const Model *model = state->bezout.model;
    Workspace *workspace = model->workspace;
    SCOPE(workspace);
    int degree = state->bezout.degree;
    Block *blocks = workspace_array(workspace, Block, model->group_count);
    FOR_GROUPS (group, model)
        blocks[group - model->groups] =
            factor_block(state, group, model_step_weights(model, group));
    Matrix directions = pivot_directions(state, blocks);
    FOR_GROUPS (group, model)
        fill_terms(state, group, point, directions, &blocks[group - model->groups]);

    Matrix shared = solve_shared(model, degree, blocks);
    FOR_GROUPS (group, model) {
        SCOPE(workspace);
        const Block *block = &blocks[group - model->groups];
        Matrix coordinates = matrix_new(workspace, degree, group->count);
        for (int k = 0; k < group->count; k++)
            matrix_add_product(matrix_column(coordinates, k), 1, AS_IS, terms_of(block, k), shared);
        Matrix change = matrix_product(workspace, AS_IS, block->q, coordinates);
        matrix_divide_rows(change, block->weights);
        matrix_copy(group_part(group, step, 0), change);
    }
    Matrix travelled = matrix_clone(workspace, point);
    matrix_add(travelled, -1, model->coefficients);
    matrix_add(step, -1, travelled);
    return TRUE;
}

static void factor(void *data, Matrix point, Matrix gcd)
{
    bezout_kernel_factor(&((State *)data)->bezout, gcd);
}

const NewtonMethod bezout_stabilised = {
    .constraint_order = 1, /* P has unit norm. */
    .start = start,
    .visit = visit,
    .step = step,
    .factor = factor,
    .spectral = bezout_start,
};
