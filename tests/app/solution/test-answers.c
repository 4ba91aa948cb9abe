/* Each kind of answer on the Solution page of the real window. */
#include "app/widgets/plot-area.h"
#include "driver.h"
#include "io/write/fraction/fraction-writer.h"

/* `second` may be NULL. */
static AppWindow *open_with(const char *first, const char *second)
{
    AppWindow *window = driver_open_window();
    driver_paste(window, 0, first);
    if (second)
        driver_paste(window, 1, second);
    return window;
}

static GtkWidget *part(AppWindow *window, const char *id)
{
    return driver_widget(driver_widget(window, "solution"), id);
}

static gboolean shows(AppWindow *window, const char *id)
{
    return gtk_widget_get_mapped(part(window, id));
}

static char *copy_answer(AppWindow *window, int notation)
{
    GtkWidget *widget = GTK_WIDGET(window);
    g_assert_true(gtk_widget_activate_action(widget, "win.copy-gcd", "i", notation));
    g_auto(GValue) text = G_VALUE_INIT;
    g_value_init(&text, G_TYPE_STRING);
    g_assert_true(gdk_content_provider_get_value(
        gdk_clipboard_get_content(gtk_widget_get_clipboard(widget)), &text, NULL));
    return g_value_dup_string(&text);
}

static void test_exact(void)
{
    AppWindow *window = open_with("(3x - 1)(x + 2)", "(3x - 1)(x - 5)");
    driver_await_gcd(window, "H(x) = x − 1/3");
    driver_await_label(window, "Exact GCD of degree 1");
    g_assert_true(shows(window, "roots_view"));
    g_assert_false(shows(window, "convergence_view") || shows(window, "table"));
    g_autofree char *copied = copy_answer(window, 0);
    g_assert_cmpstr(copied, ==, "x - 1/3");

    driver_click(window, "compare");
    driver_await_label(part(window, "verdict"), "equally close: Δ is only rounding");
    g_assert_true(shows(window, "convergence_view") && shows(window, "table"));
    driver_close(window);
}

static void test_suggestion(void)
{
    AppWindow *window = open_with("1 -4.556 4.443", "1 0.8219 -3.162");
    driver_await_label(part(window, "suggestion"), "within the digits shown");
    driver_await_gcd(window, "H(x) = 1");
    g_assert_null(harness_find_label(GTK_WIDGET(window), "converged"));
    g_assert_true(shows(window, "roots_view"));
    g_assert_false(shows(window, "convergence_view"));

    driver_click(window, "offer");
    driver_await_gcd(window, "H(x) = x − 1.41");
    g_assert_false(shows(window, "offers"));
    driver_close(window);
}

static void test_no_factor(void)
{
    AppWindow *window = open_with("x^2 - 1", "x^2 - 9");
    driver_await_label(part(window, "outcome"), "The nearest one found");
    g_assert_false(shows(window, "suggestion"));
    driver_click(window, "offer");
    driver_await_label(window, "Approximate GCD of degree");
    driver_close(window);
}

static void test_warnings(void)
{
    AppWindow *window = open_with("(x-pi)(x-sqrt(7))(x+1)", "(x-pi)(x-sqrt(7)-1e-11)(x+7)");
    driver_await_label(part(window, "warning"), "do not decide the degree");

    driver_paste(window, 0, "(x-0.00001)(x-0.00002)(x-0.00003)(x-0.00007)");
    driver_paste(window, 1, "(x-0.0000101)(x-0.0000201)(x-0.00005)(x-0.00009)");
    driver_set_degree(window, 2);
    driver_await_label(part(window, "warning"), "scale-free norm would help");
    driver_choose(window, "norm", "Scale-free");
    harness_wait_until(!shows(window, "warning"));
    driver_close(window);
}

static void test_one_polynomial(void)
{
    AppWindow *window = open_with("(x + 2)(x - 1)^3", NULL);
    driver_await_gcd(window, "1\u00a0(3\u00a0times),  −2");
    g_assert_true(shows(window, "roots_view"));
    g_assert_false(shows(window, "compare") || shows(window, "table"));
    g_autofree char *table = copy_answer(window, -1);
    g_assert_nonnull(strstr(table, "multiplicity"));
    driver_close(window);
}

static void test_fraction(void)
{
    AppWindow *window = open_with("(s - 1)(s + 2)/((s - 1)(s + 3)(s + 4))", NULL);
    driver_await_label(part(window, "denominator"), "s² + 7s + 12");
    driver_await_label(part(window, "numerator"), "s + 2");
    driver_await_label(part(window, "warning"), "unstable");
    g_assert_true(shows(window, "response_view") && shows(window, "roots_view"));
    harness_assert_accessible(driver_widget(window, "solution"));
    g_autofree char *copied = copy_answer(window, FRACTION_MATLAB);
    g_assert_nonnull(strstr(copied, "tf([1 2], [1 7 12])"));
    driver_close(window);
}

static void test_export_fraction(void)
{
    AppWindow *window = open_with("(s + 1)/((s + 1)(s + 3))", NULL);
    driver_await_label(part(window, "denominator"), "s + 3");
    g_autofree char *copied = copy_answer(window, FRACTION_MATLAB);
    g_autoptr(GFile) file = driver_file("reduced.m", NULL);
    gtk_widget_activate_action(driver_widget(window, "solution"), "solution.export-fraction", "i",
                               FRACTION_MATLAB);
    driver_choose_destination(g_file_peek_path(file));
    harness_wait_until(g_file_query_exists(file, NULL));
    g_autofree char *exported = driver_content(file);
    g_assert_true(g_str_has_prefix(exported, copied));
    driver_close(window);
}

/* The text above the plots changes with the answer, but must not move them under the pointer. */
static void test_plots_stay_in_a_drag(void)
{
    AppWindow *window = open_with("(x - 1)(x + 2)", "(x - 1)(x - 4)");
    driver_await_gcd(window, "H(x) = x − 1");
    PlotArea *area = driver_widget(driver_widget(window, "roots_view"), "area");
    harness_wait_until(!plot_area_is_busy(area));
    const Scene *scene = plot_scene(plot_area_get_plot(area));
    graphene_rect_t before, during;
    g_assert_true(gtk_widget_compute_bounds(GTK_WIDGET(area), GTK_WIDGET(window), &before));

    g_assert_true(plot_area_grab(area, scene_point(scene, 1, 0)));
    plot_area_move(area, scene_point(scene, 2.5, 0));
    driver_await_gcd(window, "H(x) = 1");
    harness_wait_for_frame(GTK_WIDGET(window));
    g_assert_true(gtk_widget_compute_bounds(GTK_WIDGET(area), GTK_WIDGET(window), &during));
    g_assert_true(graphene_rect_equal(&before, &during));

    plot_area_release(area);
    harness_wait_for_frame(GTK_WIDGET(window));
    g_assert_true(gtk_widget_compute_bounds(GTK_WIDGET(area), GTK_WIDGET(window), &during));
    g_assert_cmpfloat(during.origin.y, >, before.origin.y);
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/answers/exact", test_exact);
    g_test_add_func("/answers/suggestion", test_suggestion);
    g_test_add_func("/answers/no-factor", test_no_factor);
    g_test_add_func("/answers/warnings", test_warnings);
    g_test_add_func("/answers/one-polynomial", test_one_polynomial);
    g_test_add_func("/answers/fraction", test_fraction);
    g_test_add_func("/answers/plots-stay-in-a-drag", test_plots_stay_in_a_drag);
    g_test_add_func("/chooser/export-fraction", test_export_fraction);
    return harness_run();
}
