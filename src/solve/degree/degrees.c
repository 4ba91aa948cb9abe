/* The table of all degrees, from the top down, so that each solution gives starts to the next. */
#include "solve/degree/degrees.h"

#include "solve/core/cost.h"
#include "solve/core/finish.h"
#include "solve/core/kept.h"
#include "solve/core/validate.h"
#include "solve/degree/bounds.h"
#include "solve/newton/methods.h"

#include <float.h>
#include <math.h>

/* A smaller rise of Δ happens by chance between any two degrees. */
#define LEAST_JUMP 3.0

/* So many degrees get the usual search each. More share it. */
#define PATIENT_DEGREES 8.0

void degree_table_free(DegreeTable *table)
{
    if (!table)
        return;
    g_array_unref(table->rows);
    g_free(table);
}

static DegreeRow *row_at(const DegreeTable *table, guint index)
{
    return &g_array_index(table->rows, DegreeRow, index);
}

/* Above the highest degree, the polynomials of lowest degree would have to vanish. Any two that
 * look alike jump to that, so it counts only a tenth. */
static double distance_beyond(const Model *model)
{
    double distance = 0;
    FOR_GROUPS (group, model)
        if (group->degree == model->lowest_degree)
            distance =
                hypot(distance, matrix_weighted_norm(group_part(group, model->coefficients, 0),
                                                     group->weights));
    return model_to_user(model, distance / 10);
}

/* A degree is compared with the closest of all above it, since Δ is not monotone over ℝ. */
static void suggest_by_jump(DegreeTable *table, const Model *model)
{
    double floor = fmax(model_to_user(model, 16 * model->rounding), DBL_MIN);
    double above = distance_beyond(model);
    for (guint index = table->rows->len; index-- > 0;) {
        const DegreeRow *row = row_at(table, index);
        double jump = fmin(above / fmax(row->perturbation, floor), DBL_MAX);
        if (jump >= LEAST_JUMP && jump > table->jump) {
            table->jump = jump;
            table->suggested = row->degree;
        }
        above = fmin(above, row->perturbation);
    }
}

static void suggest_by_tolerance(DegreeTable *table, const Bounds *bounds, double tolerance)
{
    for (guint index = 0; index < table->rows->len; index++)
        if (row_at(table, index)->perturbation <= tolerance)
            table->suggested = row_at(table, index)->degree;
    table->proven =
        bounds->values[table->suggested + 1] > model_from_user(bounds->solver->plain, tolerance);
}

/* The roots for the next degree come from the higher solution that is closest for its degree. */
typedef struct {
    Matrix storage;
    Matrix gcd;
    double distance;
} Hint;

static int by_degree(const void *a, const void *b)
{
    return ((const DegreeRow *)a)->degree - ((const DegreeRow *)b)->degree;
}

static gboolean add_row(DegreeTable *table, const Bounds *bounds, int degree, Hint *hint,
                        DegreeRowFunc on_row, GError **error)
{
    Solver *solver = bounds->solver;
    if (solver_halted(solver) || !kept_allows(solver, degree, NULL))
        return TRUE;
    SCOPE(solver->workspace);
    double patience = fmin(PATIENT_DEGREES / solver->plain->lowest_degree, 1);
    g_auto(SolverRun) run =
        run_method(solver, degree,
                   (Attempt){hint->gcd.rows > degree + 1 ? &hint->gcd : NULL, patience * patience});
    if (run.distance < 0.7 * hint->distance) {
        hint->gcd = matrix_rows(hint->storage, 0, degree + 1);
        hint->distance = run.distance;
        matrix_copy(hint->gcd, run.gcd);
    }
    g_autoptr(Result) result = finish(solver, &run, error);
    if (!result)
        return FALSE;
    DegreeRow row = {degree, result->status, result->perturbation,
                     model_to_user(solver->plain, bounds->values[degree])};
    g_array_append_val(table->rows, row);
    if (on_row)
        on_row(&row, solver->options->data);
    return TRUE;
}

DegreeTable *solve_degrees(const Problem *problem, const Options *options, DegreeRowFunc on_row,
                           GError **error)
{
    Norm norm = problem_chosen_norm(problem);
    if (!validate_call(problem, options, norm, error))
        return NULL;
    g_autoptr(Solver) solver = solver_new(problem, options, norm);
    if (!kept_prepare(solver, error))
        return NULL;
    int highest = solver->plain->lowest_degree;
    for (int degree = 1; degree <= highest; degree++)
        if (!check_memory(solver, degree, error))
            return NULL;
    g_autoptr(DegreeTable) table = g_new0(DegreeTable, 1);
    table->norm = norm;
    table->rows = g_array_new(FALSE, FALSE, sizeof(DegreeRow));

    Bounds bounds = bounds_new(solver);
    bounds_screen(&bounds, 1, -1, SCREEN_BUDGET);
    bounds_tighten(&bounds, 1, highest);
    Hint hint = {matrix_new(solver->workspace, highest + 1, 1), .distance = INFINITY};
    /* The rows around the jump say most, so they come before the slow ones above them. */
    int jump = bounds_clearest_jump(&bounds, 0);
    int first = jump > 0 ? MIN(jump + 2, highest) : highest;
    for (int count = 0; count < highest; count++) {
        if (count == first)
            hint = (Hint){hint.storage, .distance = INFINITY};
        int degree = count < first ? first - count : highest + first - count;
        if (!add_row(table, &bounds, degree, &hint, on_row, error))
            return NULL;
    }
    g_array_sort(table->rows, by_degree);
    table->status = solver->halt;
    if (problem->goal == GOAL_TOLERANCE)
        suggest_by_tolerance(table, &bounds, problem->tolerance);
    else
        suggest_by_jump(table, solver->plain);
    return g_steal_pointer(&table);
}

DegreeTable *tabulate_degrees(const Problem *problem, const Options *options,
                              DegreesRequest request, GError **error)
{
    return solve_degrees(problem, options, request.on_row, error);
}

const char *row_kind_name(RowKind kind)
{
    static const char *const names[] = {"solved", "estimate", "bound"};
    return names[kind];
}
