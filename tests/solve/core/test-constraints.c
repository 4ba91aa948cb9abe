/* Kept leading coefficients and kept polynomials. */
#include "cases.h"

#include <math.h>

static void keep(Problem *problem, int index)
{
    g_array_append_val(problem->kept, index);
}

static void test_known_distances(void)
{
    g_autoptr(Problem) problem = problem_of("x^2-6x+5; x^2-6.3x+5.72", 1);
    for (int variant = 0; variant < 4; variant++)
        FOR_METHODS (method) {
            problem->keep_leading = variant & 1;
            g_autoptr(Result) result = solve_soundly(
                problem, (Options){method, .no_refine = method != METHOD_AUTO && (variant & 2)});
            g_assert_cmpint(result->status, ==, STATUS_CONVERGED);
            assert_near(pow(result->perturbation, 2),
                        problem->keep_leading ? 1.213604e-2 : 4.663065e-4, 1e-6);
        }
}

static void test_leading_stays(void)
{
    for (int index = 0; index < 16; index++) {
        g_autoptr(Problem) problem = planted_problem(index % 2, 2 + index % 3, 7, 1 + index % 7,
                                                     0.05, index % 5 == 0, index, NULL);
        problem->norm = index % 3 == 0 ? NORM_RELATIVE : NORM_ABSOLUTE;
        g_autoptr(Result) free = solve_soundly(problem, (Options){0});
        problem->keep_leading = TRUE;
        g_autoptr(Result) best = solve_soundly(problem, (Options){.diagnostics = TRUE});
        g_assert_cmpfloat(best->perturbation, >=, free->perturbation);
        FOR_METHODS (method) {
            g_autoptr(Result) result = solve_soundly(problem, (Options){method});
            assert_near(result->perturbation, best->perturbation, 1e-7);
            for (int i = 0; i < problem_count(problem); i++) {
                const Poly *f = problem_polynomial(problem, i);
                const Poly *nearest = g_ptr_array_index(result->nearest, i);
                g_assert_true(nearest->coefficient[f->degree] == f->coefficient[f->degree]);
            }
        }
    }
}

/* H must be x − 1 or x − 5, and F(5) / ‖(1, 5, 25)‖ is the smaller. */
static void test_kept_polynomial(void)
{
    g_autoptr(Problem) problem = problem_of("x^2-6x+5; x^2-6.3x+5.72", 1);
    keep(problem, 0);
    FOR_METHODS (method) {
        g_autoptr(Result) result =
            solve_soundly(problem, (Options){method, .history = TRUE, .diagnostics = TRUE});
        g_assert_cmpint(result->status, ==, STATUS_CONVERGED);
        assert_gcd(result, "x-5", 0);
        g_assert_cmpfloat(result->perturbations[0], ==, 0);
        assert_near(result->perturbation, 0.78 / sqrt(651), 1e-12);
    }
}

/* Against all divisors in turn, each made the only choice by keeping it instead. */
static void test_best_divisor(void)
{
    static const char *const factors[] = {"(x-1)(x+2)", "(x-1)(x-0.5)", "(x+2)(x-0.5)", "x^2+x+1",
                                          "x^2-x+3"};
    for (int index = 0; index < 10; index++) {
        g_autoptr(Problem) others =
            planted_problem(RECIPE_UNPLANTED, 2, 6, 2, 0, FALSE, index, NULL);
        keep(others, 2);
        double least = INFINITY;
        for (size_t f = 0; f < G_N_ELEMENTS(factors); f++) {
            g_autoptr(Problem) forced = problem_copy(others);
            problem_take(forced, parse(factors[f]));
            g_autoptr(Result) result = solve_soundly(forced, (Options){0});
            least = fmin(least, result->perturbation);
        }
        problem_take(others, parse("(x-1)(x+2)(x-0.5)(x^2+x+1)(x^2-x+3)"));
        g_autoptr(Result) result = solve_soundly(others, (Options){0});
        assert_near(result->perturbation, least, 1e-10);
        g_assert_cmpfloat(result->perturbations[2], <, 1e-13);
    }
}

static void test_kept_multiple_root(void)
{
    g_autoptr(Problem) problem = problem_of("(x-2)^4; (x-2.01)(x+1)(x^2+5)", 1);
    keep(problem, 0);
    g_autoptr(Result) result = solve_soundly(problem, (Options){0});
    g_assert_cmpint(result->status, ==, STATUS_CONVERGED);
    assert_gcd(result, "x-2", 1e-3);
    g_assert_cmpfloat(result->perturbations[0], <, 1e-12);
}

static void assert_impossible(const char *polynomials, int degree, int kept, const char *words)
{
    g_autoptr(Problem) problem = problem_of(polynomials, degree);
    for (int i = 0; i < kept; i++)
        keep(problem, i);
    FOR_METHODS (method) {
        g_autoptr(GError) error = NULL;
        g_assert_null(solve(problem, &(Options){method}, &error));
        g_assert_error(error, SOLVE_ERROR, SOLVE_ERROR_CONSTRAINTS);
        g_assert_nonnull(strstr(error->message, words));
    }
}

static void test_impossible(void)
{
    assert_impossible("x^2-1; x^2-4; x^2-2", 1, 2, "exact GCD has degree 0");
    assert_impossible("(x-1)(x-2); (x-1)(x-3)", 2, 2, "exact GCD has degree 1");
    assert_impossible("x^2+1; x^2-1", 1, 1, "real root");
    assert_impossible("x^2+1; x^2-1", 1, 3, "numbered from 1 to 2");
}

static void test_with_tolerance(void)
{
    g_autoptr(Problem) problem = problem_of("(x^2+1)(x^2+4); (x^2+1.001)(x-3)", 0);
    keep(problem, 0);
    problem->goal = GOAL_TOLERANCE;
    problem->tolerance = 100;
    g_autoptr(Result) result = solve_soundly(problem, (Options){0});
    assert_gcd(result, "x^2+1", 1e-15);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/constraints/known-distances", test_known_distances);
    g_test_add_func("/constraints/leading-stays", test_leading_stays);
    g_test_add_func("/constraints/kept-polynomial", test_kept_polynomial);
    g_test_add_func("/constraints/best-divisor", test_best_divisor);
    g_test_add_func("/constraints/kept-multiple-root", test_kept_multiple_root);
    g_test_add_func("/constraints/impossible", test_impossible);
    g_test_add_func("/constraints/with-tolerance", test_with_tolerance);
    return g_test_run();
}
