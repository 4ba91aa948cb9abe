/* A program written for release 1.0.0: it sees only the header of that release. */
#include <gpgcd.h>

#include <complex.h>
#include <glib.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(gpgcd_problem, gpgcd_problem_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(gpgcd_options, gpgcd_options_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(gpgcd_result, gpgcd_result_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(gpgcd_error, gpgcd_error_free)

static const double first[] = {1, -6, 5};
static const double second[] = {1, -6.3, 5.72};
static const double free_distance_squared = 4.663065e-4;

static gpgcd_problem *near_pair(void)
{
    gpgcd_problem *problem = gpgcd_problem_new();
    gpgcd_problem_add_real(problem, first, 3);
    gpgcd_problem_add_real(problem, second, 3);
    gpgcd_problem_set_degree(problem, 1);
    return problem;
}

static gpgcd_options *options_for(gpgcd_method method)
{
    gpgcd_options *options = gpgcd_options_new();
    gpgcd_options_set_method(options, method);
    return options;
}

static gpgcd_result *solved(const gpgcd_problem *problem, const gpgcd_options *options)
{
    gpgcd_error stale = {0};
    gpgcd_error *error = &stale;
    gpgcd_result *result = gpgcd_solve(problem, options, &error);
    g_assert_null(error);
    g_assert_nonnull(result);
    return result;
}

static void assert_distance_squared(const gpgcd_result *result, double expected)
{
    g_assert_cmpint(gpgcd_result_get_status(result), ==, GPGCD_STATUS_CONVERGED);
    g_assert_cmpfloat_with_epsilon(pow(gpgcd_result_get_perturbation(result), 2), expected,
                                   1e-6 * expected);
}

static void assert_real(const gpgcd_polynomial *p, const double *expected, size_t count)
{
    double found[8];
    g_assert_cmpuint(gpgcd_polynomial_get_real(p, found, G_N_ELEMENTS(found)), ==, count);
    for (size_t k = 0; k < count; k++)
        g_assert_cmpfloat_with_epsilon(found[k], expected[k], 1e-10);
}

static void assert_refused(const gpgcd_problem *problem, const gpgcd_options *options,
                           gpgcd_error_code code, const char *part_of_message)
{
    g_autoptr(gpgcd_error) error = NULL;
    g_assert_null(gpgcd_solve(problem, options, NULL));
    g_assert_null(gpgcd_solve(problem, options, &error));
    g_assert_cmpint(error->code, ==, code);
    g_assert_nonnull(strstr(error->message, part_of_message));
}

static void test_exact_factors(void)
{
    const double padded[] = {0, 0, 2, -6, 4}, cubic[] = {1, 0, 0, -1};
    gpgcd_problem *problem = gpgcd_problem_new();
    gpgcd_problem_add_real(problem, padded, 5);
    gpgcd_problem_add_real(problem, cubic, 4);
    gpgcd_problem_add_real(problem, NULL, 0);
    g_autoptr(gpgcd_result) result = solved(problem, NULL);
    gpgcd_problem_free(problem);

    g_assert_cmpint(gpgcd_result_get_degree(result), ==, 1);
    assert_real(gpgcd_result_get_gcd(result), (double[]){1, -1}, 2);
    assert_real(gpgcd_result_get_cofactor(result, 0), (double[]){2, -4}, 2);
    assert_real(gpgcd_result_get_cofactor(result, 1), (double[]){1, 1, 1}, 3);
    assert_real(gpgcd_result_get_cofactor(result, 2), NULL, 0);
    assert_real(gpgcd_result_get_nearest(result, 1), cubic, 4);
    g_assert_null(gpgcd_result_get_cofactor(result, 3));
    g_assert_null(gpgcd_result_get_nearest(result, SIZE_MAX));
}

static void test_complex(void)
{
    const double complex p[] = {1, 2 - I, -2 * I}; /* (x - i)(x + 2) */
    g_autoptr(gpgcd_problem) problem = gpgcd_problem_new();
    gpgcd_problem_add_complex(problem, (const double *)p, 3);
    gpgcd_problem_add_real(problem, (double[]){1, 0, 1}, 3);
    g_autoptr(gpgcd_options) options = gpgcd_options_new();
    gpgcd_options_set_diagnostics(options, true);
    g_autoptr(gpgcd_result) result = solved(problem, options);

    double complex gcd[2], root;
    const gpgcd_polynomial *found = gpgcd_result_get_gcd(result);
    g_assert_cmpuint(gpgcd_polynomial_get_complex(found, (double *)gcd, 2), ==, 2);
    g_assert_cmpfloat(cabs(gcd[0] - 1) + cabs(gcd[1] + I), <, 1e-12);
    g_assert_cmpuint(gpgcd_result_get_roots(result, NULL, 0), ==, 1);
    g_assert_cmpuint(gpgcd_result_get_roots(result, (double *)&root, 1), ==, 1);
    g_assert_cmpfloat(cabs(root - I), <, 1e-12);
}

static void test_short_buffer(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    g_autoptr(gpgcd_result) result = solved(problem, NULL);
    const gpgcd_polynomial *gcd = gpgcd_result_get_gcd(result);
    double buffer[] = {7, 7, 7};

    g_assert_cmpuint(gpgcd_polynomial_get_real(gcd, NULL, 0), ==, 2);
    g_assert_cmpuint(gpgcd_polynomial_get_real(gcd, buffer, 1), ==, 2);
    g_assert_true(buffer[0] == 1 && buffer[1] == 7);
    g_assert_cmpuint(gpgcd_polynomial_get_complex(gcd, buffer, 1), ==, 2);
    g_assert_true(buffer[0] == 1 && buffer[1] == 0 && buffer[2] == 7);
}

static void test_methods(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    for (gpgcd_method method = GPGCD_METHOD_AUTO; method <= GPGCD_METHOD_SYLVESTER; method++) {
        g_autoptr(gpgcd_options) options = options_for(method);
        g_autoptr(gpgcd_result) result = solved(problem, options);
        assert_distance_squared(result, free_distance_squared);
        g_assert_cmpint(gpgcd_result_get_iterations(result) > 0, ==, method != GPGCD_METHOD_AUTO);
    }
}

static void test_tolerance(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    gpgcd_problem_set_tolerance(problem, 0.05);
    g_autoptr(gpgcd_result) loose = solved(problem, NULL);
    g_assert_cmpint(gpgcd_result_get_degree(loose), ==, 1);

    gpgcd_problem_set_tolerance(problem, 1e-6);
    g_autoptr(gpgcd_result) tight = solved(problem, NULL);
    g_assert_cmpint(gpgcd_result_get_degree(tight), ==, 0);
    g_assert_true(gpgcd_result_is_degree_proven(tight));

    gpgcd_problem_set_degree(problem, 2);
    g_autoptr(gpgcd_result) given = solved(problem, NULL);
    g_assert_cmpint(gpgcd_result_get_degree(given), ==, 2);
    g_assert_false(gpgcd_result_is_degree_proven(given));
}

static void test_relative_norm(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    gpgcd_problem_set_norm(problem, GPGCD_NORM_RELATIVE);
    g_autoptr(gpgcd_result) result = solved(problem, NULL);

    double p[3], q[3], sum = 0;
    gpgcd_polynomial_get_real(gpgcd_result_get_nearest(result, 0), p, 3);
    gpgcd_polynomial_get_real(gpgcd_result_get_nearest(result, 1), q, 3);
    for (int k = 0; k < 3; k++)
        sum += pow(p[k] / first[k] - 1, 2) + pow(q[k] / second[k] - 1, 2);
    assert_distance_squared(result, sum);
}

static void test_keep_leading(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    gpgcd_problem_set_keep_leading(problem, true);
    g_autoptr(gpgcd_result) result = solved(problem, NULL);
    assert_distance_squared(result, 1.213604e-2);
}

static void test_keep(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    gpgcd_problem_keep(problem, 0);
    g_autoptr(gpgcd_result) result = solved(problem, NULL);
    assert_real(gpgcd_result_get_nearest(result, 0), first, 3);
    assert_real(gpgcd_result_get_gcd(result), (double[]){1, -5}, 2);

    gpgcd_problem_keep(problem, SIZE_MAX);
    assert_refused(problem, NULL, GPGCD_ERROR_CONSTRAINTS, "cannot keep");
}

static void test_diagnostics(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    g_autoptr(gpgcd_result) plain = solved(problem, NULL);
    g_assert_true(isnan(gpgcd_result_get_lower_bound(plain)));
    g_assert_true(isnan(gpgcd_result_get_condition(plain)));
    g_assert_cmpuint(gpgcd_result_get_roots(plain, NULL, 0), ==, 0);

    g_autoptr(gpgcd_options) options = gpgcd_options_new();
    gpgcd_options_set_diagnostics(options, true);
    g_autoptr(gpgcd_result) full = solved(problem, options);
    g_assert_cmpfloat(gpgcd_result_get_lower_bound(full), >, 0);
    g_assert_cmpfloat(gpgcd_result_get_lower_bound(full), <=, gpgcd_result_get_perturbation(full));
    g_assert_cmpfloat(gpgcd_result_get_condition(full), >=, 1);
}

static void test_iteration_limit(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    g_autoptr(gpgcd_options) options = options_for(GPGCD_METHOD_SYLVESTER);
    gpgcd_options_set_refine(options, false);
    gpgcd_options_set_step(options, 0.1);
    gpgcd_options_set_max_iterations(options, 3);
    g_autoptr(gpgcd_result) result = solved(problem, options);
    g_assert_cmpint(gpgcd_result_get_status(result), ==, GPGCD_STATUS_ITERATION_LIMIT);
    g_assert_cmpint(gpgcd_result_get_iterations(result), ==, 3);
    g_assert_cmpint(gpgcd_result_get_refinement_iterations(result), ==, 0);
}

typedef struct {
    int steps[GPGCD_PHASE_REFINEMENT + 1];
    bool cancel;
} Watch;

static bool watch_progress(const gpgcd_iteration *iteration, void *data)
{
    Watch *watch = data;
    watch->steps[iteration->phase]++;
    g_assert_cmpuint(gpgcd_polynomial_get_real(iteration->gcd, NULL, 0), ==, 2);
    g_assert_cmpfloat(pow(iteration->perturbation, 2), >, 0.999 * free_distance_squared);
    return !watch->cancel;
}

static void test_progress(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    g_autoptr(gpgcd_options) options = options_for(GPGCD_METHOD_SYLVESTER);
    Watch watch = {0};
    gpgcd_options_set_as_published(options, true);
    gpgcd_options_set_stop(options, 1e-8);
    gpgcd_options_set_progress(options, watch_progress, &watch);
    g_autoptr(gpgcd_result) result = solved(problem, options);
    assert_distance_squared(result, free_distance_squared);
    g_assert_cmpint(watch.steps[GPGCD_PHASE_START], ==, 1);
    g_assert_cmpint(watch.steps[GPGCD_PHASE_METHOD], ==, gpgcd_result_get_iterations(result));
    g_assert_cmpint(watch.steps[GPGCD_PHASE_REFINEMENT], ==, 0);

    watch.cancel = true;
    g_autoptr(gpgcd_result) cancelled = solved(problem, options);
    g_assert_cmpint(gpgcd_result_get_status(cancelled), ==, GPGCD_STATUS_CANCELLED);
    g_assert_cmpuint(gpgcd_polynomial_get_real(gpgcd_result_get_gcd(cancelled), NULL, 0), ==, 2);

    gpgcd_options_set_progress(options, NULL, NULL);
    g_autoptr(gpgcd_result) unwatched = solved(problem, options);
    assert_distance_squared(unwatched, free_distance_squared);
}

static void test_bad_polynomials(void)
{
    const struct {
        const double *coefficients;
        size_t count;
        gpgcd_error_code code;
    } cases[] = {
        {NULL, 2, GPGCD_ERROR_PROBLEM},
        {(double[]){NAN, 1}, 2, GPGCD_ERROR_PROBLEM},
        {first, SIZE_MAX, GPGCD_ERROR_LIMIT},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++) {
        g_autoptr(gpgcd_problem) problem = near_pair();
        gpgcd_problem_add_real(problem, cases[k].coefficients, cases[k].count);
        gpgcd_problem_add_real(problem, first, 3);
        assert_refused(problem, NULL, cases[k].code, "polynomial 3");
    }
}

static void test_bad_problems(void)
{
    assert_refused(NULL, NULL, GPGCD_ERROR_PROBLEM, "NULL");
    g_autoptr(gpgcd_problem) empty = gpgcd_problem_new();
    assert_refused(empty, NULL, GPGCD_ERROR_PROBLEM, "two polynomials");

    g_autoptr(gpgcd_problem) problem = near_pair();
    gpgcd_problem_set_degree(problem, 3);
    assert_refused(problem, NULL, GPGCD_ERROR_PROBLEM, "degree");
    gpgcd_problem_set_degree(problem, 1);
    gpgcd_problem_set_norm(problem, (gpgcd_norm)-1);
    assert_refused(problem, NULL, GPGCD_ERROR_PROBLEM, "norm number -1");
}

static void test_bad_options(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    g_autoptr(gpgcd_options) options = options_for((gpgcd_method)1000);
    assert_refused(problem, options, GPGCD_ERROR_OPTIONS, "method number 1000");
    gpgcd_options_set_method(options, GPGCD_METHOD_AUTO);
    gpgcd_options_set_time_limit(options, -1);
    assert_refused(problem, options, GPGCD_ERROR_OPTIONS, "time limit");
}

static gpointer solve_on_thread(gpointer problem)
{
    return solved(problem, NULL);
}

static void test_shared_problem(void)
{
    g_autoptr(gpgcd_problem) problem = near_pair();
    GThread *threads[4];
    for (size_t k = 0; k < G_N_ELEMENTS(threads); k++)
        threads[k] = g_thread_new("solve", solve_on_thread, problem);
    for (size_t k = 0; k < G_N_ELEMENTS(threads); k++) {
        g_autoptr(gpgcd_result) result = g_thread_join(threads[k]);
        assert_distance_squared(result, free_distance_squared);
    }
}

static void test_version_and_null(void)
{
    g_assert_true(g_regex_match_simple("^\\d+\\.\\d+\\.\\d+$", gpgcd_version(), 0, 0));
    gpgcd_problem_free(NULL);
    gpgcd_options_free(NULL);
    gpgcd_result_free(NULL);
    gpgcd_error_free(NULL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/api/exact-factors", test_exact_factors);
    g_test_add_func("/api/complex", test_complex);
    g_test_add_func("/api/short-buffer", test_short_buffer);
    g_test_add_func("/api/methods", test_methods);
    g_test_add_func("/api/tolerance", test_tolerance);
    g_test_add_func("/api/relative-norm", test_relative_norm);
    g_test_add_func("/api/keep-leading", test_keep_leading);
    g_test_add_func("/api/keep", test_keep);
    g_test_add_func("/api/diagnostics", test_diagnostics);
    g_test_add_func("/api/iteration-limit", test_iteration_limit);
    g_test_add_func("/api/progress", test_progress);
    g_test_add_func("/api/bad-polynomials", test_bad_polynomials);
    g_test_add_func("/api/bad-problems", test_bad_problems);
    g_test_add_func("/api/bad-options", test_bad_options);
    g_test_add_func("/api/shared-problem", test_shared_problem);
    g_test_add_func("/api/version-and-null", test_version_and_null);
    return g_test_run();
}
