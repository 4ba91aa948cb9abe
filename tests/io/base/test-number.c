/* Decimal conversion against the C library. `-m slow` tries a hundred times as many numbers. */
#include "io/base/number.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static int trials(void)
{
    return g_test_slow() ? 5000000 : 50000;
}

static double random_double(GRand *random)
{
    guint64 bits = (guint64)g_rand_int(random) << 32 | g_rand_int(random);
    double value;
    memcpy(&value, &bits, sizeof value);
    return isfinite(value) ? fabs(value) : 1;
}

static void assert_scans(const char *text)
{
    double value;
    const char *end = text + strlen(text);
    g_assert_true(number_scan(text, end, &value) == end);
    if (value != strtod(text, NULL))
        g_error("%s was read as %.17g", text, value);
}

static char *bare_digits(const char *text)
{
    GString *digits = g_string_new(NULL);
    for (; *text && *text != 'e'; text++)
        if (*text != '.' && (*text != '0' || digits->len > 0))
            g_string_append_c(digits, *text);
    while (digits->len > 0 && digits->str[digits->len - 1] == '0')
        g_string_truncate(digits, digits->len - 1);
    return g_string_free(digits, FALSE);
}

static void assert_shortest(double value)
{
    char text[NUMBER_SIZE + 1], theirs[40];
    *number_write(text, value) = '\0';
    g_assert_cmpfloat(strtod(text, NULL), ==, value);
    assert_scans(text);

    g_autofree char *digits = bare_digits(text);
    int count = strlen(digits);
    if (count > 1) {
        g_snprintf(theirs, sizeof theirs, "%.*e", count - 2, value);
        g_assert_cmpfloat(strtod(theirs, NULL), !=, value);
    }
    g_snprintf(theirs, sizeof theirs, "%.*e", MAX(count - 1, 0), value);
    g_autofree char *nearest = bare_digits(theirs);
    if (strtod(theirs, NULL) == value)
        g_assert_cmpstr(digits, ==, nearest);
}

static void test_layout(void)
{
    static const struct {
        double value;
        const char *text;
    } cases[] = {
        {0, "0"},
        {-0.0, "0"},
        {-3, "-3"},
        {0.25, "0.25"},
        {1500, "1500"},
        {0.1 + 0.2, "0.30000000000000004"},
        {1e-4, "0.0001"},
        {1.5e-5, "1.5e-5"},
        {1e15, "1000000000000000"},
        {1e16, "1e16"},
        {1e23, "1e23"},
        {5e-324, "5e-324"},
        {-DBL_MAX, "-1.7976931348623157e308"},
    };
    for (gsize k = 0; k < G_N_ELEMENTS(cases); k++) {
        g_autoptr(GString) out = g_string_new(NULL);
        number_append(out, cases[k].value);
        g_assert_cmpstr(out->str, ==, cases[k].text);
    }
}

static void test_shortest(void)
{
    for (int exponent = -1074; exponent <= 1023; exponent++) {
        assert_shortest(ldexp(1, exponent));
        assert_shortest(nextafter(ldexp(1, exponent), 0));
        assert_shortest(nextafter(ldexp(1, exponent), INFINITY));
    }
    for (int exponent = -323; exponent <= 308; exponent++)
        assert_shortest(pow(10, exponent));
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int k = 0; k < trials(); k++) {
        assert_shortest(random_double(random));
        assert_shortest(g_rand_int(random) / pow(10, k % 12));
        assert_shortest(ldexp(g_rand_int(random), k % 100 - 50));
    }
}

static void test_scan(void)
{
    static const char *const hard[] = {"9007199254740993",
                                       "9007199254740995",
                                       "9007199254740993.0000000000000000001",
                                       "1e23",
                                       "2.2250738585072011e-308",
                                       "2.4703282292062327e-324",
                                       "2.4703282292062328e-324",
                                       "1.7976931348623158e308",
                                       "1.7976931348623159e308",
                                       "1e999999999999",
                                       "0e999",
                                       "1e-999",
                                       "18446744073709551616",
                                       "0.000000000000000000000000000001",
                                       ".5",
                                       "5.",
                                       "5.E+2"};
    for (gsize k = 0; k < G_N_ELEMENTS(hard); k++)
        assert_scans(hard[k]);

    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    char text[64];
    for (int k = 0; k < trials(); k++) {
        double value = k % 2 ? random_double(random) : ldexp(g_rand_double(random), k % 130 - 60);
        long double halfway = ((long double)value + nextafter(value, 0)) / 2;
        g_snprintf(text, sizeof text, "%.*e", k % 23, value);
        assert_scans(text);
        g_snprintf(text, sizeof text, "%.*Le", 15 + k % 7, halfway);
        assert_scans(text);
    }
}

static void test_scan_stops(void)
{
    static const struct {
        const char *text;
        int length;
    } cases[] = {{"", 0},   {".", 0},   {"e5", 0},    {"-1", 0},
                 {"2e", 1}, {"2e+", 1}, {"1.5.2", 3}, {"0.1234567:9", 9}};
    for (gsize k = 0; k < G_N_ELEMENTS(cases); k++) {
        const char *text = cases[k].text;
        double value;
        g_assert_cmpint(number_scan(text, text + strlen(text), &value) - text, ==, cases[k].length);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/number/layout", test_layout);
    g_test_add_func("/number/shortest", test_shortest);
    g_test_add_func("/number/scan", test_scan);
    g_test_add_func("/number/scan-stops", test_scan_stops);
    return g_test_run();
}
