/* The ticks of linear and log axes. */
#include "plot/canvas/axes/ticks.h"

#include <math.h>

static void assert_labels(Axis axis, int room, const char *expected)
{
    g_autoptr(GArray) ticks = ticks_new(&axis, room);
    g_autoptr(GString) labels = g_string_new(NULL);
    for (guint i = 0; i < ticks->len; i++)
        if (g_array_index(ticks, Tick, i).label[0])
            g_string_append_printf(labels, "%s ", g_array_index(ticks, Tick, i).label);
    g_assert_cmpstr(g_strchomp(labels->str), ==, expected);
}

static void test_linear(void)
{
    assert_labels((Axis){0, 10}, 5, "0 2 4 6 8 10");
    assert_labels((Axis){-0.31, 0.31}, 7, "−0.3 −0.2 −0.1 0 0.1 0.2 0.3");
    assert_labels((Axis){-1200, 1700}, 4, "−1000 0 1000");
    assert_labels((Axis){0.99999989, 1.00000011}, 3, "0.9999999 1 1.0000001");
    assert_labels((Axis){0, 4.1e-20}, 3, "0 2×10⁻²⁰ 4×10⁻²⁰");
}

static void test_integer(void)
{
    assert_labels((Axis){-0.5, 2.5, .is_integer = TRUE}, 12, "0 1 2");
    assert_labels((Axis){-30, 103, .is_integer = TRUE}, 7, "0 20 40 60 80 100");
}

static Axis log_between(double low, double high)
{
    return (Axis){log10(low), log10(high), .is_log = TRUE};
}

static void test_log(void)
{
    assert_labels(log_between(5e-3, 200), 8, "10⁻² 10⁻¹ 1 10 10²");
    assert_labels(log_between(1e-16, 30), 6, "10⁻¹⁵ 10⁻¹² 10⁻⁹ 10⁻⁶ 10⁻³ 1");
    assert_labels(log_between(1e-250, 1e120), 4, "10⁻²⁰⁰ 10⁻¹⁰⁰ 1 10¹⁰⁰");
    assert_labels(log_between(0.015, 0.6), 8, "0.02 0.05 0.1 0.2 0.5");
    assert_labels(log_between(0.02305, 0.02345), 5, "0.0231 0.0232 0.0233 0.0234");
}

static void test_minor(void)
{
    Axis axis = log_between(1, 1000);
    g_autoptr(GArray) ticks = ticks_new(&axis, 4);
    g_assert_cmpuint(ticks->len, ==, 28);
    g_assert_cmpstr(g_array_index(ticks, Tick, 1).label, ==, "");
    g_assert_cmpfloat_with_epsilon(g_array_index(ticks, Tick, 1).fraction, log10(2) / 3, 1e-12);
}

static void test_zero(void)
{
    Extent extent = {TRUE, 0, 1, 1e-3};
    assert_labels(axis_log(&extent), 6, "0 10⁻³ 10⁻² 10⁻¹ 1");
}

/* Wherever a zoom leads, there are ticks to read, rising, all different, and not too many. */
static void test_any_range(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int trial = 0; trial < 3000; trial++) {
        Axis axis = {.is_log = trial % 2};
        double size = axis.is_log ? 100 : pow(10, g_rand_double_range(random, -200, 200));
        axis.low = size * g_rand_double_range(random, -1, 1);
        axis.high = axis.low + size * pow(10, g_rand_double_range(random, -10, 0.3));
        int room = g_rand_int_range(random, 6, 20), labelled = 0;
        g_autoptr(GArray) ticks = ticks_new(&axis, room);
        const Tick *before = NULL;
        for (guint i = 0; i < ticks->len; i++) {
            const Tick *tick = &g_array_index(ticks, Tick, i);
            if (!tick->label[0])
                continue;
            if (before) {
                g_assert_cmpfloat(tick->fraction - before->fraction, >, 0.7 / room);
                g_assert_cmpstr(tick->label, !=, before->label);
            }
            before = tick;
            labelled++;
        }
        g_assert_cmpint(labelled, >=, 2);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ticks/linear", test_linear);
    g_test_add_func("/ticks/integer", test_integer);
    g_test_add_func("/ticks/log", test_log);
    g_test_add_func("/ticks/minor", test_minor);
    g_test_add_func("/ticks/zero", test_zero);
    g_test_add_func("/ticks/any-range", test_any_range);
    return g_test_run();
}
