/* What a watched run tells of its matrices and steps, and what is kept whatever the options. */
#include "cases.h"

#include "linalg/dense.h"
#include "solve/newton/matrix-view.h"

#include <math.h>

static const Iteration *record_at(const Result *result, int index)
{
    return &g_array_index(result->history, Iteration, index);
}

static MatrixView *view_at(const Result *result, int index)
{
    MatrixView *view =
        matrix_view_new(result->method, result->degree, record_at(result, index), NULL, NULL, NULL);
    g_assert_nonnull(view);
    return view;
}

/* Bez(x² − 3x + 2, 4x² − 4) = [12 −12; −12 12]. */
static void test_known_matrix(void)
{
    g_autoptr(Problem) problem = problem_of("x^2-3x+2; 4x^2-4", 1);
    g_autoptr(Result) result =
        solve_soundly(problem, (Options){METHOD_BEZOUT, .history = TRUE, .iterates = TRUE});
    g_autoptr(MatrixView) view = view_at(result, 0);
    g_assert_cmpint(view->cell_rows * view->cell_columns, ==, 4);
    for (int k = 0; k < 4; k++)
        assert_near(view->cells[k], log10(12), 1e-12);
    assert_near(view->values[0], log10(24), 1e-12);
}

static void assert_values_fall(const Problem *problem, Method method, gboolean published)
{
    Options options = {method, published, .stop = 1e-9, .history = TRUE, .iterates = TRUE};
    g_autoptr(Result) result = solve_soundly(problem, options);
    g_autoptr(MatrixView) first = view_at(result, 0);
    int edge = first->columns - first->vanishing;
    g_assert_cmpint(first->vanishing, ==, method == METHOD_BEZOUT ? 3 : 1);
    g_assert_cmpfloat(first->values[edge] - first->values[0], >, -7);
    for (int index = result->iterations; index < (int)result->history->len; index++) {
        g_autoptr(MatrixView) view = view_at(result, index);
        g_assert_cmpfloat(view->values[edge] - view->values[0], <, -11);
        g_assert_cmpfloat(view->values[edge - 1] - view->values[0], >, -5);
    }
    for (int index = 0; index < (int)result->history->len; index++)
        g_assert_true((record_at(result, index)->condition >= 1) ==
                      (record_at(result, index)->phase == PHASE_METHOD));
}

static void test_values_fall(void)
{
    for (int index = 0; index < 2; index++) {
        g_autoptr(Problem) problem = planted_problem(RECIPE_PLANTED, 2, 6, 3, 0.01, index, 0, NULL);
        FOR_NEWTON_METHODS (method) {
            assert_values_fall(problem, method, FALSE);
            assert_values_fall(problem, method, TRUE);
        }
    }
}

/* With more than two polynomials, the published system is singular at the solution. */
static void test_condition(void)
{
    g_autoptr(Problem) problem = planted_problem(RECIPE_PLANTED, 5, 6, 3, 0.01, FALSE, 0, NULL);
    Options options = {METHOD_SYLVESTER, .max_iterations = 5, .stop = 1e-12, .history = TRUE};
    g_autoptr(Result) stabilised = solve_soundly(problem, options);
    options.as_published = TRUE;
    g_autoptr(Result) published = solve_soundly(problem, options);
    g_assert_cmpfloat(record_at(stabilised, stabilised->iterations)->condition, <, 1e4);
    g_assert_cmpfloat(record_at(published, published->iterations)->condition, >, 1e10);
    g_assert_null(record_at(published, 0)->iterate);
}

static gboolean always(gpointer data)
{
    return TRUE;
}

static void test_large_view(void)
{
    g_autoptr(Problem) problem = planted_problem(RECIPE_PLANTED, 2, 310, 5, 0.01, FALSE, 0, NULL);
    g_autoptr(Result) result = solve_soundly(problem, (Options){.history = TRUE, .iterates = TRUE});
    const Iteration *record = record_at(result, 0);
    g_autoptr(GError) error = NULL;
    g_assert_null(matrix_view_new(METHOD_SYLVESTER, 5, record, always, NULL, &error));
    g_autoptr(MatrixView) view = matrix_view_new(METHOD_SYLVESTER, 5, record, NULL, NULL, &error);
    g_assert_no_error(error);
    g_assert_cmpint(view->rows, ==, 616);
    g_assert_cmpint(view->cell_rows, ==, MATRIX_VIEW_CELLS);
    g_assert_cmpfloat(view->values[view->columns - 1], <, view->values[view->columns - 2] - 8);
}

/* Large matrices take another way than LAPACK's own. */
static void test_interruptible_decompositions(void)
{
    enum {
        SIZE = 510
    };
    g_autoptr(Workspace) workspace = workspace_new(FIELD_COMPLEX);
    Matrix a = matrix_random(workspace, SIZE, SIZE);
    double ours[SIZE];
    double theirs[SIZE];
    g_assert_true(
        singular_values(workspace, matrix_clone(workspace, matrix_rows(a, 0, 350)), ours));
    g_assert_true(singular_decomposition(workspace, matrix_clone(workspace, matrix_rows(a, 0, 350)),
                                         theirs, NULL, NULL));
    for (int j = 0; j < 350; j++)
        assert_near(ours[j], theirs[j], 1e-11);

    Matrix x = matrix_clone(workspace, matrix_column(a, 7));
    double condition = 0;
    g_assert_true(lu_solve(workspace, a, x, &condition));
    assert_near(creal(matrix_get(x, 7, 0)), 1, 1e-10);
    assert_near(matrix_norm(x), 1, 1e-10);
    g_assert_true(condition > SIZE && condition < 1e7);
}

static void test_kept_stays_kept(void)
{
    static const Options ways[] = {
        {.no_refine = TRUE},   {.max_iterations = 1},
        {.stop = 10},          {.time_limit = 1e-9},
        {.cancelled = always}, {.no_refine = TRUE, .step = 0.1, .max_iterations = 2}};
    for (int index = 0; index < 24; index++) {
        g_autoptr(Problem) problem =
            index == 0
                ? problem_of("x^2-6x+5; x^2-6.3x+5.72", 1)
                : planted_problem(index % 2 ? RECIPE_PLANTED : RECIPE_UNPLANTED, 2 + index % 3, 7,
                                  1 + index % 5, 0.5, index % 7 == 0, index, NULL);
        g_array_append_vals(problem->kept, &(int){0}, 1);
        problem->keep_leading = index % 4 == 3;
        for (size_t way = 0; way < G_N_ELEMENTS(ways); way++)
            FOR_METHODS (method) {
                Options options = ways[way];
                options.method = method;
                g_autoptr(Result) result = solve_soundly(problem, options);
                g_assert_cmpfloat(result->perturbations[0], <,
                                  1e-11 * problem_size(problem, NORM_ABSOLUTE));
            }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/watching/known-matrix", test_known_matrix);
    g_test_add_func("/watching/values-fall", test_values_fall);
    g_test_add_func("/watching/condition", test_condition);
    g_test_add_func("/watching/large-view", test_large_view);
    g_test_add_func("/watching/interruptible-decompositions", test_interruptible_decompositions);
    g_test_add_func("/watching/kept-stays-kept", test_kept_stays_kept);
    return g_test_run();
}
