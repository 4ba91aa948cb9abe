/* Ranges, the mapping of values to positions, zooming and clipping. */
#include "plot/canvas/scene.h"

#include <float.h>
#include <math.h>

#define extent_of(...)                                                                             \
    extent_of_values((const double[]){__VA_ARGS__},                                                \
                     sizeof((const double[]){__VA_ARGS__}) / sizeof(double))

static Extent extent_of_values(const double *values, size_t count)
{
    Extent extent = {0};
    for (size_t k = 0; k < count; k++)
        extent_add(&extent, values[k]);
    return extent;
}

static void assert_sound(const Axis *axis)
{
    g_assert_true(isfinite(axis->high - axis->low));
    g_assert_cmpfloat(axis->low, <, axis->high);
}

static void assert_inside(const Axis *axis, double value)
{
    assert_sound(axis);
    g_assert_cmpfloat(axis_fraction(axis, value), >, 0);
    g_assert_cmpfloat(axis_fraction(axis, value), <, 1);
}

static void test_mapping(void)
{
    Axis linear = {-2, 6}, log = {-8, 2, .is_log = TRUE};
    g_assert_cmpfloat(axis_fraction(&linear, 0), ==, 0.25);
    g_assert_cmpfloat(axis_value(&linear, 0.75), ==, 4);
    g_assert_cmpfloat_with_epsilon(axis_fraction(&log, 1e-3), 0.5, 1e-15);
    g_assert_cmpfloat_with_epsilon(axis_value(&log, 0.9), 10, 1e-12);

    Scene scene = {.frame = {50, 10, 400, 200}, .x = linear, .y = log};
    Point at = scene_point(&scene, 0, 1);
    g_assert_cmpfloat_with_epsilon(at.x, 150, 1e-9);
    g_assert_cmpfloat_with_epsilon(at.y, 50, 1e-9);
    Point values = scene_values(&scene, (Point){450, 210});
    g_assert_cmpfloat_with_epsilon(values.x, 6, 1e-12);
    g_assert_cmpfloat_with_epsilon(values.y, 1e-8, 1e-20);
}

static void test_no_point(void)
{
    Extent empty = extent_of(NAN, INFINITY, -INFINITY);
    g_assert_false(empty.has_values);
    Axis axes[] = {axis_linear(&empty), axis_integer(&empty), axis_log(&empty)};
    for (size_t k = 0; k < G_N_ELEMENTS(axes); k++)
        assert_sound(&axes[k]);
}

static void test_one_point(void)
{
    static const double values[] = {1, 7, 1e-300, DBL_TRUE_MIN, 1e299};
    for (size_t k = 0; k < G_N_ELEMENTS(values); k++) {
        Extent one = extent_of(values[k], values[k]);
        Axis axes[] = {axis_linear(&one), axis_integer(&one), axis_log(&one)};
        for (size_t a = 0; a < G_N_ELEMENTS(axes); a++)
            g_assert_cmpfloat_with_epsilon(axis_fraction(&axes[a], values[k]), 0.5, 1e-3);
    }
}

static void test_zero_on_log_axis(void)
{
    Extent extent = extent_of(1e-2, 0, 1e-9);
    Axis axis = axis_log(&extent);
    assert_inside(&axis, 0);
    assert_inside(&axis, 1e-2);
    g_assert_cmpfloat(axis_fraction(&axis, 0) + 0.05, <, axis_fraction(&axis, 1e-9));
    g_assert_cmpfloat(axis_value(&axis, axis_fraction(&axis, 0)), ==, 0);

    Extent zeros = extent_of(0, 0);
    axis = axis_log(&zeros);
    assert_inside(&axis, 0);

    Extent positive = extent_of(1, 2);
    axis = axis_log(&positive);
    g_assert_false(axis.has_zero);
    g_assert_cmpfloat(axis_fraction(&axis, 0), <, -1e6);
    g_assert_true(isfinite(axis_fraction(&axis, 0)));
}

static void test_infinities(void)
{
    Extent extent = extent_of(1, INFINITY, 100, NAN, -INFINITY);
    Axis axes[] = {axis_linear(&extent), axis_log(&extent)};
    for (size_t k = 0; k < G_N_ELEMENTS(axes); k++) {
        g_assert_cmpfloat(axis_fraction(&axes[k], 100), >, 0.9);
        g_assert_cmpfloat(axis_fraction(&axes[k], INFINITY), >, 1);
        g_assert_true(isfinite(axis_fraction(&axes[k], INFINITY)));
        g_assert_cmpfloat(axis_fraction(&axes[k], -INFINITY), <, 0);
        g_assert_true(isnan(axis_fraction(&axes[k], NAN)));
    }
    Extent all = extent_of(-DBL_MAX, DBL_TRUE_MIN, DBL_MAX);
    Axis linear = axis_linear(&all), log = axis_log(&all);
    assert_inside(&linear, 0);
    assert_inside(&log, DBL_MAX);
    assert_inside(&log, DBL_TRUE_MIN);
}

static void test_zoom_and_pan(void)
{
    Axis axis = {0, 10};
    g_assert_true(axis_zoom(&axis, 2, 0.2));
    g_assert_cmpfloat_with_epsilon(axis.low, 1, 1e-15);
    g_assert_cmpfloat_with_epsilon(axis.high, 6, 1e-15);
    axis_pan(&axis, -0.4);
    g_assert_cmpfloat_with_epsilon(axis.low, -1, 1e-15);
    axis_include(&axis, 50);
    assert_inside(&axis, 50);
    assert_inside(&axis, 0);
}

static void test_endless_zoom(void)
{
    const Axis axes[] = {{1, 3}, {-1, 1}, {-9, 2, .is_log = TRUE}, {0, 9, .is_integer = TRUE}};
    static const double factors[] = {1.7, 0.6};
    for (size_t k = 0; k < G_N_ELEMENTS(axes); k++)
        for (size_t f = 0; f < G_N_ELEMENTS(factors); f++) {
            Axis axis = axes[k];
            for (int steps = 0; axis_zoom(&axis, factors[f], 0.5); steps++)
                g_assert_cmpint(steps, <, 5000);
            axis_pan(&axis, 0.3);
            assert_sound(&axis);
        }
}

static void test_equal_scale(void)
{
    Axis x = {0, 4}, y = {-3, 1};
    axis_equalise(&x, 300, &y, 100);
    g_assert_cmpfloat_with_epsilon(x.low, -4, 1e-12);
    g_assert_cmpfloat_with_epsilon(x.high, 8, 1e-12);
    g_assert_cmpfloat_with_epsilon(y.low, -3, 1e-12);
    g_assert_cmpfloat_with_epsilon(y.high, 1, 1e-12);
}

static void test_clipping(void)
{
    Rect rect = {0, 0, 100, 50};
    Point from = {10, 10}, to = {10 + 4e17, 10 + 1e17};
    g_assert_true(clip_segment(rect, &from, &to));
    g_assert_cmpfloat(from.x, ==, 10);
    g_assert_cmpfloat(to.x, ==, 100);
    g_assert_cmpfloat_with_epsilon(to.y, 32.5, 1e-9);
    g_assert_false(clip_segment(rect, &(Point){-20, 10}, &(Point){10, -20}));
    g_assert_false(clip_segment(rect, &(Point){5, 5}, &(Point){NAN, 5}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/axis/mapping", test_mapping);
    g_test_add_func("/axis/no-point", test_no_point);
    g_test_add_func("/axis/one-point", test_one_point);
    g_test_add_func("/axis/zero-on-log-axis", test_zero_on_log_axis);
    g_test_add_func("/axis/infinities", test_infinities);
    g_test_add_func("/axis/zoom-and-pan", test_zoom_and_pan);
    g_test_add_func("/axis/endless-zoom", test_endless_zoom);
    g_test_add_func("/axis/equal-scale", test_equal_scale);
    g_test_add_func("/axis/clipping", test_clipping);
    return g_test_run();
}
