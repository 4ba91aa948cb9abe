/* Generated problems follow their recipe, and a seed always gives the same ones. */
#include "experiment/generate.h"

#include <math.h>

enum {
    SAMPLES = 40
};

static gboolean same_problem(const Problem *a, const Problem *b)
{
    for (int i = 0; i < problem_count(a); i++)
        if (!poly_equal(problem_polynomial(a, i), problem_polynomial(b, i)))
            return FALSE;
    return TRUE;
}

/* The noise is drawn even when its norm is 0, so that recipe gives the exact multiples. */
static void check_noise(const Recipe *recipe, int index)
{
    Recipe quiet = *recipe;
    quiet.noise = 0;
    g_auto(Planted) planted = {0};
    g_autoptr(Problem) noisy = generate_problem(recipe, index, &planted);
    g_autoptr(Problem) exact = generate_problem(&quiet, index, NULL);
    g_assert_cmpint(problem_count(noisy), ==, recipe->polynomials);
    g_assert_cmpint(problem_is_real(noisy), ==, !recipe->is_complex);
    g_assert_cmpfloat_with_epsilon(planted.perturbation, recipe->noise * sqrt(recipe->polynomials),
                                   1e-15);
    for (int i = 0; i < problem_count(noisy); i++) {
        const Poly *multiple = problem_polynomial(exact, i);
        g_autoptr(Poly) noise = poly_add_multiple(problem_polynomial(noisy, i), -1, multiple);
        g_assert_cmpfloat_with_epsilon(poly_norm(noise), recipe->noise, 1e-12);
        g_assert_cmpint(noise->degree, ==, multiple->degree - 1);

        g_autoptr(Poly) rest = poly_remainder(multiple, planted.factor);
        double growth = pow(1 + poly_norm(planted.factor), multiple->degree - recipe->degree + 1);
        g_assert_cmpfloat(poly_norm(rest), <=, 1e-14 * growth * poly_norm(multiple));
    }
}

static void test_noise(void)
{
    Recipe recipe = recipe_default();
    recipe.input_degree = 7;
    for (recipe.kind = RECIPE_PLANTED; recipe.kind <= RECIPE_BELOW; recipe.kind++)
        for (int index = 0; index < SAMPLES; index++) {
            recipe.is_complex = index % 2;
            check_noise(&recipe, index);
        }
}

static void test_uneven(void)
{
    Recipe recipe = recipe_default();
    recipe.kind = RECIPE_UNEVEN;
    recipe.polynomials = 3;
    guint seen_first = 0;
    for (int index = 0; index < 5 * SAMPLES; index++) {
        g_autoptr(Problem) problem = generate_problem(&recipe, index, NULL);
        int highest = 0;
        for (int i = 0; i < recipe.polynomials; i++)
            highest = MAX(highest, problem_polynomial(problem, i)->degree);
        g_assert_cmpint(highest, ==, 10);
        g_assert_cmpint(problem_degree_bound(problem), >=, 5);
        seen_first |= 1U << problem_polynomial(problem, 0)->degree;
    }
    g_assert_cmphex(seen_first, ==, 0x7e0); /* degrees 5 to 10 */
}

static void test_below(void)
{
    Recipe recipe = recipe_default();
    recipe.kind = RECIPE_BELOW;
    guint seen = 0;
    for (int index = 0; index < SAMPLES; index++) {
        g_auto(Planted) planted = {0};
        g_autoptr(Problem) problem = generate_problem(&recipe, index, &planted);
        g_assert_cmpint(problem->degree, ==, 5);
        seen |= 1U << planted.factor->degree;
    }
    g_assert_cmphex(seen, ==, 0x3c0); /* degrees 6 to 9 */
}

static void test_unplanted(void)
{
    Recipe recipe = {RECIPE_UNPLANTED, 2, 4000, 1, .range = 3};
    g_auto(Planted) planted = {0};
    g_autoptr(Problem) problem = generate_problem(&recipe, 0, &planted);
    g_assert_null(planted.factor);
    const Poly *p = problem_polynomial(problem, 1);
    double sum = 0;
    for (int j = 0; j <= p->degree; j++) {
        g_assert_cmpfloat(cabs(p->coefficient[j]), <=, 3);
        sum += creal(p->coefficient[j]);
    }
    /* Uniform on [-3, 3]: mean 0, variance 3. */
    g_assert_cmpfloat_with_epsilon(sum / 4001, 0, 0.1);
    g_assert_cmpfloat_with_epsilon(pow(poly_norm(p), 2) / 4001, 3, 0.2);
}

static void test_seeds(void)
{
    Recipe recipe = recipe_default();
    g_autoptr(Problem) first = generate_problem(&recipe, 0, NULL);
    g_autoptr(Problem) second = generate_problem(&recipe, 1, NULL);
    g_autoptr(Problem) again = generate_problem(&recipe, 0, NULL);
    recipe.seed++;
    g_autoptr(Problem) other = generate_problem(&recipe, 0, NULL);
    g_assert_true(same_problem(first, again));
    g_assert_false(same_problem(first, second));
    g_assert_false(same_problem(first, other));
    g_assert_false(same_problem(second, other));
}

static void test_bad_recipes(void)
{
    static const Recipe bad[] = {
        {RECIPE_PLANTED, 1, 10, 5, 0, 10},       {RECIPE_PLANTED, 10001, 10, 5, 0, 10},
        {RECIPE_PLANTED, 2, 5001, 5, 0, 10},     {RECIPE_PLANTED, 1000, 5000, 5, 0, 10},
        {RECIPE_PLANTED, 2, 10, 11, 0, 10},      {RECIPE_PLANTED, 2, 10, 0, 0, 10},
        {RECIPE_BELOW, 2, 10, 10, 0, 10},        {RECIPE_PLANTED, 2, 10, 5, NAN, 10},
        {RECIPE_PLANTED, 2, 10, 5, -1, 10},      {RECIPE_PLANTED, 2, 10, 5, 0, 0},
        {RECIPE_PLANTED, 2, 10, 5, 0, INFINITY},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(bad); k++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(recipe_validate(&bad[k], &error));
        g_assert_error(error, SOLVE_ERROR, SOLVE_ERROR_PROBLEM);
    }
    g_assert_true(recipe_validate(&(Recipe){RECIPE_PLANTED, 2, 10, 10, 0, 10}, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/generate/multiples-plus-noise", test_noise);
    g_test_add_func("/generate/uneven", test_uneven);
    g_test_add_func("/generate/below", test_below);
    g_test_add_func("/generate/unplanted", test_unplanted);
    g_test_add_func("/generate/seeds", test_seeds);
    g_test_add_func("/generate/bad-recipes", test_bad_recipes);
    return g_test_run();
}
