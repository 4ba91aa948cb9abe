/* Distinct roots and their multiplicities. */
#include "cases.h"

#include "solve/roots/linear-factors.h"
#include "solve/roots/multiple-roots.h"

#include <math.h>

static RootsResult *roots_of(const Problem *problem)
{
    g_autoptr(GError) error = NULL;
    RootsResult *result = solve_roots(problem, 0, &(Options){.diagnostics = TRUE}, &error);
    g_assert_no_error(error);
    g_assert_cmpint(result->status, ==, STATUS_CONVERGED);
    return result;
}

static void assert_roots(const GArray *roots, const Root *expected, guint count, double tolerance)
{
    g_assert_cmpuint(roots->len, ==, count);
    for (guint k = 0; k < count; k++) {
        guint matches = 0;
        for (guint j = 0; j < count; j++) {
            Root root = g_array_index(roots, Root, j);
            matches += root.multiplicity == expected[k].multiplicity &&
                       cabs(root.z - expected[k].z) <= tolerance * cabs(expected[k].z);
        }
        g_assert_cmpuint(matches, ==, 1);
    }
}

static void test_exact(void)
{
    g_autoptr(Problem) problem = problem_of("x^2 (3x-1)^40 (x-i)^7 (x+2)", UP_TO_ROUNDING);
    g_autoptr(RootsResult) result = roots_of(problem);
    g_assert_cmpint(result->arithmetic, ==, ARITHMETIC_EXACT);
    g_autoptr(Poly) wide = parse("(x-1e-14)(x-pi)^2");
    g_autoptr(GArray) roots = distinct_roots(wide);
    assert_roots(roots, (Root[]){{1e-14, 1}, {G_PI, 2}}, 2, 1e-15);
    assert_roots(result->roots, (Root[]){{0, 2}, {1.0 / 3, 40}, {I, 7}, {-2, 1}}, 4, 1e-15);
}

/* Rounded to doubles, Wilkinson's polynomial has mostly complex roots. */
static void test_exact_roots_are_not_those_of_the_doubles(void)
{
    enum {
        DEGREE = 40
    };
    g_autoptr(GString) product = g_string_new(NULL);
    Root expected[DEGREE];
    for (int k = 0; k < DEGREE; k++) {
        g_string_append_printf(product, "(x-%d)", k + 1);
        expected[k] = (Root){k + 1, 1};
    }
    g_autoptr(Poly) p = parse(product->str);
    g_autoptr(GArray) roots = distinct_roots(p);
    assert_roots(roots, expected, DEGREE, 1e-15);
}

static void test_doubles_in_any_units(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int index = 0; index < 40; index++) {
        double unit = exp10(g_rand_double_range(random, -6, 6));
        gboolean real = index % 4 != 0;
        double complex z = unit * (-1 + 2 * I);
        Root expected[] = {{-0.3 * unit, 1 + index % 5},
                           {z, 1 + index % 3},
                           {real ? conj(z) : I * z, 1 + index % 3},
                           {1.7 * unit, 2},
                           {0, 2}};
        guint count = 4 + index % 2;
        g_autoptr(GArray) given = g_array_append_vals(root_array_new(), expected, count);
        g_autoptr(GArray) all = root_array_expand(given);
        g_autoptr(Problem) problem = problem_new();
        problem_take(problem, poly_from_roots(all, real));
        g_autoptr(RootsResult) result = roots_of(problem);
        assert_roots(result->roots, expected, count, 1e-13);
        g_assert_false(result->undecided);
        g_assert_cmpfloat(result->largest_change, <, 1e-14);
    }
}

static void test_close_roots_stay_simple(void)
{
    g_autoptr(Problem) problem = problem_of("(x-pi)(x-pi-1e-4)(x+1)", UP_TO_ROUNDING);
    g_autoptr(RootsResult) result = roots_of(problem);
    assert_roots(result->roots, (Root[]){{G_PI, 1}, {G_PI + 1e-4, 1}, {-1, 1}}, 3, 1e-9);
    problem->goal = GOAL_TOLERANCE;
    problem->tolerance = 1e-6;
    g_autoptr(RootsResult) joined = roots_of(problem);
    assert_roots(joined->roots, (Root[]){{G_PI + 5e-5, 2}, {-1, 1}}, 2, 1e-7);
    g_autoptr(Poly) change = poly_add_multiple(problem_polynomial(problem, 0), -1, joined->nearest);
    assert_near(joined->perturbation, poly_norm(change), 1e-4);
}

static void test_digits(void)
{
    g_autoptr(Problem) problem = problem_of("1 -4.243 6.000 -2.828", UP_TO_ROUNDING);
    g_autoptr(RootsResult) plain = roots_of(problem);
    g_assert_cmpuint(plain->roots->len, ==, 3);
    assert_roots(plain->suggested->roots, (Root[]){{G_SQRT2, 3}}, 1, 1e-3);
    problem->goal = GOAL_DEGREE;
    problem->degree = 2;
    g_autoptr(RootsResult) asked = roots_of(problem);
    assert_roots(asked->roots, (Root[]){{G_SQRT2, 3}}, 1, 1e-3);
}

static void test_degenerate(void)
{
    static const char *const texts[] = {"pi", "pi x", "pi x^3", "pi x + 1"};
    for (guint k = 0; k < G_N_ELEMENTS(texts); k++) {
        g_autoptr(Problem) problem = problem_of(texts[k], UP_TO_ROUNDING);
        g_autoptr(RootsResult) result = roots_of(problem);
        g_assert_cmpuint(result->roots->len, ==, k > 0);
    }
    g_autoptr(Problem) zero = problem_of("0", UP_TO_ROUNDING);
    g_autoptr(GError) error = NULL;
    g_assert_null(solve_roots(zero, 0, &(Options){0}, &error));
    g_assert_error(error, SOLVE_ERROR, SOLVE_ERROR_PROBLEM);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/multiple-roots/exact", test_exact);
    g_test_add_func("/multiple-roots/wilkinson", test_exact_roots_are_not_those_of_the_doubles);
    g_test_add_func("/multiple-roots/doubles-in-any-units", test_doubles_in_any_units);
    g_test_add_func("/multiple-roots/close-roots-stay-simple", test_close_roots_stay_simple);
    g_test_add_func("/multiple-roots/digits", test_digits);
    g_test_add_func("/multiple-roots/degenerate", test_degenerate);
    return g_test_run();
}
