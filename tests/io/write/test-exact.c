/* Exact values, shown digits and uncertainties are written so that they read back. */
#include "io/write/display.h"
#include "io/write/poly-writer.h"
#include "poly/decimal.h"
#include "poly/exact.h"

/* Both parts in FLINT's notation: the length, then ascending coefficients. */
static Poly *exact_poly(const char *re, const char *im)
{
    ExactPoly *value = exact_new();
    g_assert_cmpint(fmpq_poly_set_str(value->re, re), ==, 0);
    g_assert_cmpint(fmpq_poly_set_str(value->im, im), ==, 0);
    return poly_from_exact(value);
}

static void assert_text(char *text, const char *expected)
{
    g_assert_cmpstr(text, ==, expected);
    g_free(text);
}

static void test_notations(void)
{
    g_autoptr(Poly) p = exact_poly("3  1/3 -5/7 1", "1  -2/3");
    assert_text(poly_display(p, NULL, 7, 0), "x² − (5/7)x + (1/3 − 2i/3)");
    assert_text(poly_to_text(p, NOTATION_ASCII, NULL), "x^2 - 5/7*x + (1/3-2i/3)");
    assert_text(poly_to_text(p, NOTATION_LIST, NULL), "[1, -5/7, 1/3-2i/3]");
    assert_text(poly_to_text(p, NOTATION_MATLAB, NULL), "[1 -5/7 1/3-2i/3]");
    assert_text(poly_to_text(p, NOTATION_PYTHON, NULL), "np.poly1d([1, -5/7, 1/3-2j/3])");
    assert_text(poly_to_text(p, NOTATION_LATEX, NULL),
                "x^{2} - \\frac{5}{7}x + (\\frac{1}{3} - \\frac{2i}{3})");
}

static void test_imaginary_terms(void)
{
    g_autoptr(Poly) p = exact_poly("3  0 0 1", "2  -1/3 -2");
    assert_text(poly_display(p, NULL, 7, 0), "x² − (2i)x − 1i/3");
    assert_text(poly_to_text(p, NOTATION_LIST, NULL), "[1, -2i, -1i/3]");
}

static void test_fraction_or_decimal(void)
{
    static const char *const cases[][2] = {
        {"2  -1/2 1", "x − 1/2"},
        {"2  -1001/1000 1", "x − 1.001"},
        {"2  123456789/100000000 1", "x + 1.23456789"},
        {"2  10000000000001 1", "x + 10000000000001"},
        {"2  1000000000000000000000000000001/3 1", "x + 3.333333×10²⁹"},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++) {
        g_autoptr(Poly) p = exact_poly(cases[k][0], "0");
        assert_text(poly_display(p, NULL, 7, 0), cases[k][1]);
    }
}

static void test_digits_and_uncertainties(void)
{
    g_autoptr(Poly) p = poly_new_real((double[]){120, 0, -2.5, 1}, 4);
    p->precision.digits = (Digits){3, -2};
    assert_text(poly_to_text(p, NOTATION_LIST, NULL), "[1.00, -2.50, 0, 120]");
    p->precision.uncertainties = g_memdup2((double[]){-1, 0.5, 0.02, -1}, 4 * sizeof(double));
    assert_text(poly_to_text(p, NOTATION_LIST, NULL), "[1.00, -2.50 +/- 0.02, 0 +/- 0.5, 120]");
    assert_text(poly_to_text(p, NOTATION_MATLAB, NULL), "[1.00 -2.50 0 120]");
    assert_text(poly_display(p, NULL, 7, 0), "x³ − (2.5 ± 0.02)x² + (0 ± 0.5)x + 120");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/exact/notations", test_notations);
    g_test_add_func("/exact/imaginary-terms", test_imaginary_terms);
    g_test_add_func("/exact/fraction-or-decimal", test_fraction_or_decimal);
    g_test_add_func("/exact/digits-and-uncertainties", test_digits_and_uncertainties);
    return g_test_run();
}
