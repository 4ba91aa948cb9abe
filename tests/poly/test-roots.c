/* Roots at 0, across wide scales, in clusters and at high degree. */
#include "poly/roots.h"

#include <math.h>

static Poly *with_roots(const double complex *roots, int count)
{
    Poly *p = poly_new_real((double[]){1}, 1);
    for (int j = 0; j < count; j++) {
        g_autoptr(Poly) before = p;
        g_autoptr(Poly) factor = poly_new_complex((double complex[]){-roots[j], 1}, 2);
        p = poly_multiply(before, factor);
    }
    return p;
}

static double complex root_at(GArray *roots, int index)
{
    return g_array_index(roots, double complex, index);
}

/* `expected` is sorted like the result. */
static void assert_finds(const double complex *expected, int count, double tolerance)
{
    g_autoptr(Poly) p = with_roots(expected, count);
    g_autoptr(GArray) roots = poly_roots(p);
    g_assert_cmpint(roots->len, ==, count);
    for (int j = 0; j < count; j++)
        g_assert_cmpfloat(cabs(root_at(roots, j) - expected[j]), <=, tolerance * cabs(expected[j]));
}

static void test_exact(void)
{
    assert_finds(NULL, 0, 0);
    assert_finds((double complex[]){-3, 0, 0, 0, 1, 2}, 6, 0);
    assert_finds((double complex[]){-I, I, 1 - 2 * I, 1 + 2 * I}, 4, 0);
    assert_finds((double complex[]){-1 + I, 2 * I, 3}, 3, 0);
}

static void test_wide_scales(void)
{
    assert_finds((double complex[]){1e-12, 1e-6, 1, 1e6, 1e12}, 5, 1e-15);
    assert_finds((double complex[]){-1e150, 1e-150, 1e-20, 1, 1e40}, 5, 1e-15);
    assert_finds((double complex[]){1e-100 - 1e-100 * I, 1e-100 + 1e-100 * I, 1e100 - 2e100 * I,
                                    1e100 + 2e100 * I},
                 4, 1e-15);
}

static void test_cluster(void)
{
    assert_finds((double complex[]){1, 1, 1, 1, 1, 4}, 6, 3e-3);
    assert_finds((double complex[]){1, 1 + 0x1p-20, 2}, 3, 1e-12);
}

static void test_beyond_range(void)
{
    g_autoptr(Poly) p = poly_new_real((double[]){1e-300, 1e300, 1e-300}, 3);
    g_autoptr(GArray) roots = poly_roots(p);
    g_assert_cmpint(roots->len, ==, 2);
    g_assert_true(isfinite(cabs(root_at(roots, 0))) && isfinite(cabs(root_at(roots, 1))));
}

static void test_roots_of_unity(void)
{
    enum {
        DEGREE = 2000
    };
    g_autoptr(Poly) p = poly_new(DEGREE);
    p->coefficient[0] = -1;
    p->coefficient[DEGREE] = 1;
    g_autoptr(GArray) roots = poly_roots(p);
    gboolean seen[DEGREE] = {FALSE};
    for (int j = 0; j < DEGREE; j++) {
        long turn = lround(carg(root_at(roots, j)) * DEGREE / (2 * G_PI));
        g_assert_cmpfloat(cabs(root_at(roots, j) - cexp(2 * G_PI * I * (double)turn / DEGREE)), <,
                          2e-15);
        g_assert_false(seen[(turn + DEGREE) % DEGREE]);
        seen[(turn + DEGREE) % DEGREE] = TRUE;
    }
}

/* The sum and the product of the roots are known from the coefficients. */
static void test_random(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    for (int degree = 2; degree < 700; degree += 1 + degree / 2) {
        g_autoptr(Poly) p = poly_new(degree);
        for (int j = 0; j <= degree; j++)
            p->coefficient[j] = g_rand_double_range(rand, -1, 1);
        g_autoptr(GArray) roots = poly_roots(p);
        double complex sum = 0;
        double logarithm = 0;
        for (int j = 0; j < degree; j++) {
            sum += root_at(roots, j);
            logarithm += log(cabs(root_at(roots, j)));
            if (cimag(root_at(roots, j)) < 0)
                g_assert_true(root_at(roots, j + 1) == conj(root_at(roots, j)));
        }
        g_assert_cmpfloat(cabs(sum + p->coefficient[degree - 1] / p->coefficient[degree]), <,
                          1e-11);
        g_assert_cmpfloat_with_epsilon(
            logarithm, log(cabs(p->coefficient[0] / p->coefficient[degree])), 1e-11);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/roots/exact", test_exact);
    g_test_add_func("/roots/wide-scales", test_wide_scales);
    g_test_add_func("/roots/cluster", test_cluster);
    g_test_add_func("/roots/beyond-range", test_beyond_range);
    g_test_add_func("/roots/of-unity", test_roots_of_unity);
    g_test_add_func("/roots/random", test_random);
    return g_test_run();
}
