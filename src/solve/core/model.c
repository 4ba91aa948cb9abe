/* Scaling, sorting and grouping of the input. */
#include "solve/core/model.h"

#include "linalg/qr.h"
#include "poly/envelope.h"
#include "poly/structured.h"
#include "solve/core/sizes.h"

#include <float.h>
#include <math.h>

/* A polynomial further below the largest than this many binary digits has no effect on Δ. It is
 * raised to here, where products with it cannot underflow. */
enum {
    FAINTEST = 100
};

#define HEAVIEST_WEIGHT 0x1p480

typedef struct {
    const Poly *p;
    int source;
    int size; /* the exponent of its largest coefficient */
    int exponent;
} Member;

static int size_exponent(const Poly *p, int shift)
{
    int largest = G_MININT;
    for (int j = 0; j <= p->degree; j++) {
        double part = MAX(fabs(creal(p->coefficient[j])), fabs(cimag(p->coefficient[j])));
        if (part > 0)
            largest = MAX(largest, ilogb(part) + shift * j);
    }
    return largest + 1;
}

static int by_degree(const void *a, const void *b)
{
    const Member *first = a;
    const Member *second = b;
    if (first->p->degree != second->p->degree)
        return second->p->degree - first->p->degree;
    if (first->exponent != second->exponent)
        return second->exponent - first->exponent;
    return first->source - second->source;
}

static Member *choose_members(Model *model, const Problem *problem, ModelKind kind)
{
    Member *members = workspace_array(model->workspace, Member, problem_count(problem));
    int largest = G_MININT;
    for (int i = 0; i < problem_count(problem); i++) {
        const Poly *p = problem_polynomial(problem, i);
        if (p->degree < 0 || (kind == MODEL_KEPT && !problem_is_kept(problem, i)))
            continue;
        members[model->count] = (Member){p, i, size_exponent(p, model->shift)};
        largest = MAX(largest, members[model->count].size);
        model->count++;
    }
    model->unit = model->weighted ? 0 : largest;
    for (Member *member = members; member < members + model->count; member++) {
        if (kind == MODEL_EMPHASISED && problem_is_kept(problem, member->source))
            member->exponent = member->size - ilogb(KEPT_EMPHASIS);
        else if (model->weighted)
            member->exponent = member->size;
        else
            member->exponent = MIN(largest, member->size + FAINTEST);
    }
    qsort(members, model->count, sizeof *members, by_degree);
    return members;
}

static double *weights_of(const Model *model, const Member *member, Sizes norm)
{
    int count = member->p->degree + 1;
    double *weights = workspace_array(model->workspace, double, count);
    g_autofree long double *sizes = g_new(long double, count);
    sizes_fill(&norm, member->p, sizes);
    for (int j = 0; j < count; j++) {
        long double weight = ldexpl(1 / sizes[j], member->size - model->shift * j);
        weights[j] = (double)CLAMP(weight, 1 / HEAVIEST_WEIGHT, HEAVIEST_WEIGHT);
    }
    return weights;
}

/* The envelope stands for the roots' moduli, of which an exact coefficient's weight says nothing.
 */
static void set_weights(Group *group, const Model *model, const Member *member, const Sizes *norm)
{
    int count = group->degree + 1;
    group->weights = weights_of(model, member, *norm);
    const double *plain = norm->norm == NORM_DIGITS || member->p->coefficient[0] == 0
                              ? weights_of(model, member, sizes_without_emphasis(*norm))
                              : group->weights;
    double *sizes = workspace_array(model->workspace, double, count);
    for (int j = 0; j < count; j++) {
        sizes[j] = 1 / plain[j];
        group->capped |= group->weights[j] == HEAVIEST_WEIGHT;
    }
    group->envelope = envelope_of_sizes(model->workspace, sizes, count);
    group->distance_exponent = member->exponent - member->size;
}

static int form_groups(Model *model, const Member *members, const Sizes *sizes)
{
    int offset = 0;
    model->groups = workspace_array(model->workspace, Group, model->count);
    for (int i = 0; i < model->count; i++) {
        const Member *member = &members[i];
        if (i == 0 || model->weighted || member[-1].p->degree != member->p->degree ||
            member[-1].exponent != member->exponent) {
            Group *group = &model->groups[model->group_count++];
            *group = (Group){member->p->degree, 0, i, offset, member->exponent, member->exponent};
            if (model->weighted)
                set_weights(group, model, member, sizes);
        }
        model->groups[model->group_count - 1].count++;
        offset += member->p->degree + 1;
    }
    return offset;
}

static double least_envelope_weight(const Model *model)
{
    double least = INFINITY;
    FOR_GROUPS (group, model)
        for (int j = 0; j <= group->degree; j++)
            least = fmin(least, group->weights[j] * group->envelope[j]);
    return least;
}

void rescale(Matrix p, int exponent, int shift)
{
    if (shift == 0)
        matrix_scale_by_power_of_two(p, exponent);
    for (int j = 0; shift != 0 && j < p.rows; j++)
        matrix_scale_by_power_of_two(matrix_rows(p, j, 1), exponent + shift * j);
}

Model *model_new(Workspace *workspace, const Problem *problem, Norm norm, ModelKind kind)
{
    Model *model = workspace_array(workspace, Model, 1);
    Sizes sizes = sizes_new(problem, norm);
    if (kind == MODEL_KEPT && norm != NORM_SCALE_FREE)
        sizes.norm = norm == NORM_DIGITS ? NORM_SCALE_FREE : NORM_RELATIVE;
    *model = (Model){.workspace = workspace,
                     .weighted = sizes.norm != NORM_ABSOLUTE,
                     .shift = sizes.shift,
                     .keep_leading = problem->keep_leading};
    const Member *members = choose_members(model, problem, kind);
    if (model->count == 0)
        return NULL;
    model->degree = members[0].p->degree;
    model->lowest_degree = members[model->count - 1].p->degree;
    model->coefficients = matrix_uninitialised(workspace, form_groups(model, members, &sizes), 1);
    model->sources = workspace_array(workspace, int, model->count);

    FOR_GROUPS (group, model) {
        Matrix f = group_part(group, model->coefficients, 0);
        for (int k = 0; k < group->count; k++) {
            const Member *member = &members[group->first + k];
            model->sources[group->first + k] = member->source;
            for (int j = 0; j <= group->degree; j++)
                matrix_set(f, j, k, member->p->coefficient[j]);
        }
        rescale(f, -group->exponent, model->shift);
        double size = matrix_weighted_norm(f, group->weights);
        model->norm = hypot(model->norm, ldexp(size, group->distance_exponent - model->unit));
    }
    model->gap_unit = sizes.norm == NORM_DIGITS ? least_envelope_weight(model) : 1;
    model->rounding = DBL_EPSILON * model_distance(model, model->coefficients);
    return model;
}

/* With Fᴴ = Q·R, the columns of Rᴴ are unitary combinations of those of F. */
static void compress_group(Workspace *workspace, Matrix to, Matrix f)
{
    SCOPE(workspace);
    Stack stack = stack_new(workspace, f.rows, f.columns, f.columns);
    matrix_copy(stack_push(&stack, f.columns), matrix_transpose(workspace, ADJOINT, f));
    matrix_copy(to, matrix_transpose(workspace, ADJOINT, stack_finish(&stack)));
}

const Model *model_compress(const Model *model)
{
    gboolean crowded = FALSE;
    FOR_GROUPS (group, model)
        crowded |= group->count > group->degree + 1;
    if (!crowded)
        return model;

    Workspace *workspace = model->workspace;
    Model *small = workspace_array(workspace, Model, 1);
    *small = *model;
    small->sources = NULL;
    small->groups = workspace_array(workspace, Group, model->group_count);
    small->count = 0;
    int offset = 0;
    for (int g = 0; g < model->group_count; g++) {
        Group *group = &small->groups[g];
        *group = model->groups[g];
        group->count = MIN(group->count, group->degree + 1);
        group->first = small->count;
        group->offset = offset;
        small->count += group->count;
        offset += group->count * (group->degree + 1);
    }
    small->coefficients = matrix_uninitialised(workspace, offset, 1);
    for (int g = 0; g < model->group_count; g++) {
        Matrix from = group_part(&model->groups[g], model->coefficients, 0);
        Matrix to = group_part(&small->groups[g], small->coefficients, 0);
        if (to.columns < from.columns)
            compress_group(workspace, to, from);
        else
            matrix_copy(to, from);
    }
    return small;
}

double model_distance(const Model *model, Matrix change)
{
    if (!model->weighted)
        return matrix_norm(change);
    double distance = 0;
    FOR_GROUPS (group, model)
        distance =
            hypot(distance, matrix_weighted_norm(group_part(group, change, 0), group->weights));
    return distance;
}

const double *model_step_weights(const Model *model, const Group *group)
{
    if (!model->keep_leading)
        return group->weights;
    double *weights = workspace_array(model->workspace, double, group->degree + 1);
    for (int j = 0; j <= group->degree; j++)
        weights[j] = group->weights ? group->weights[j] : 1;
    weights[group->degree] *= KEPT_EMPHASIS;
    return weights;
}

double model_to_user(const Model *model, double distance)
{
    return fmin(ldexp(distance, model->unit), DBL_MAX);
}

double model_from_user(const Model *model, double distance)
{
    return ldexp(distance, -model->unit);
}

Poly *model_factor_to_user(const Model *model, Matrix monic)
{
    SCOPE(model->workspace);
    int degree = monic.rows - 1;
    while (degree > 0 && matrix_get(monic, degree, 0) == 0)
        degree--;
    Matrix factor = matrix_clone(model->workspace, monic);
    rescale(factor, model->shift * degree, -model->shift);
    return poly_from_vector(factor);
}

Matrix model_factor_from_user(const Model *model, const Poly *factor)
{
    Matrix vector = poly_to_vector(model->workspace, factor);
    if (model->shift != 0)
        rescale(vector, -size_exponent(factor, model->shift), model->shift);
    return vector;
}
