/* Settings, results, and long runs in the real window. */
#include "app/model/job.h"
#include "driver.h"
#include "io/write/poly-writer.h"

static AppWindow *open_with(const char *first, const char *second)
{
    AppWindow *window = driver_open_window();
    driver_type(window, 0, first);
    driver_type(window, 1, second);
    return window;
}

static void set_number(AppWindow *window, const char *id, const char *text)
{
    gtk_editable_set_text(driver_widget(driver_widget(window, id), "entry"), text);
}

/* Line 1 is the first run. */
static GtkWidget *cell(AppWindow *window, int column, int line)
{
    return gtk_grid_get_child_at(driver_widget(window, "table"), column, line);
}

static gboolean shows_status(AppWindow *window, int line, const char *status)
{
    return harness_find_label(cell(window, 5, line), status) != NULL;
}

static void test_compare(void)
{
    AppWindow *window = open_with("x^2 - 6x + 5", "x^2 - 6.3x + 5.72");
    driver_set_degree(window, 1);
    driver_choose(window, "method", "Compare both");
    harness_wait_until(shows_status(window, 1, "converged") &&
                       shows_status(window, 2, "converged"));
    g_assert_nonnull(harness_find_label(cell(window, 0, 1), "Bézout"));
    g_assert_nonnull(harness_find_label(cell(window, 0, 2), "Sylvester"));
    /* Δ² is 4.663065e-4. */
    g_assert_nonnull(harness_find_label(cell(window, 2, 1), "0.02159"));
    g_assert_nonnull(harness_find_label(cell(window, 2, 2), "0.02159"));
    g_assert_false(gtk_widget_get_visible(cell(window, 0, 3)));
    g_assert_nonnull(harness_find_label(GTK_WIDGET(window), "equally close: Δ = 0.02159."));

    driver_choose(window, "variant", "Both");
    harness_wait_until(shows_status(window, 4, "converged"));
    g_assert_nonnull(harness_find_label(cell(window, 0, 4), "published"));

    driver_do(window, "open-example", "wandering");
    driver_answer("Save Changes?", "Untitled", "discard");
    driver_await_label(window, "“Bézout, as published” wanders");
    driver_close(window);
}

static void test_refused_runs_leave_the_others(void)
{
    AppWindow *window = open_with(FIRST_CUBIC, SECOND_CUBIC);
    driver_set_degree(window, 2);
    driver_choose(window, "method", "Bézout");
    driver_choose(window, "variant", "Both");
    driver_choose(window, "norm", "Relative");
    harness_wait_until(shows_status(window, 2, "refused"));
    driver_await_gcd(window, COMMON_QUADRATIC);
    g_assert_nonnull(
        harness_find_label(driver_widget(window, "outcome"), "only the absolute norm"));

    gtk_check_button_set_active(
        GTK_CHECK_BUTTON(harness_find_type(cell(window, 0, 2), GTK_TYPE_CHECK_BUTTON)), TRUE);
    driver_await_label(window, "No result");
    driver_close(window);
}

static void test_change_the_degree(void)
{
    AppWindow *window = open_with(FIRST_CUBIC, "1 -2 -1.001 2");
    driver_await_gcd(window, "H(x) = 1");
    g_assert_true(gtk_widget_get_mapped(driver_widget(window, "offer")));
    driver_set_degree(window, 2);
    driver_await_gcd(window, "H(x) = x² − ");
    driver_set_degree(window, 3);
    driver_await_gcd(window, "H(x) = x³");
    driver_set_degree(window, 4);
    driver_await_label(window, "Out of date: the degree of the GCD is 4");

    driver_choose(window, "goal", "By tolerance");
    driver_await_gcd(window, "H(x) = x² − ");
    set_number(window, "tolerance", "10^-9");
    driver_await_gcd(window, "H(x) = 1");

    driver_click(window, "degrees_link");
    g_assert_true(gtk_widget_get_mapped(driver_widget(window, "degrees")));
    g_signal_emit_by_name(driver_widget(window, "degrees"), "degree-picked", 2);
    driver_await_gcd(window, "H(x) = x² − ");
    driver_close(window);
}

static void test_advanced_settings(void)
{
    AppWindow *window = open_with("x^2 - 6x + 5", "x^2 - 6.3x + 5.72");
    driver_set_degree(window, 1);
    gtk_switch_set_active(driver_widget(window, "keep_leading"), TRUE);
    /* Δ² is 1.213604e-2. */
    driver_await_label(cell(window, 2, 1), "0.1102");

    gtk_switch_set_active(driver_widget(window, "keep_leading"), FALSE);
    gtk_switch_set_active(driver_widget(window, "refine"), FALSE);
    driver_choose(window, "method", "Sylvester");
    set_number(window, "step", "0,5");
    set_number(window, "max_iterations", "3");
    set_number(window, "stop", "1e-12");
    set_number(window, "time_limit", "200");
    harness_wait_until(shows_status(window, 1, "iteration limit"));
    g_assert_cmpstr(gtk_label_get_text(GTK_LABEL(cell(window, 3, 1))), ==, "3");

    const Settings *settings = document_get_settings(window_get_document(window));
    set_number(window, "step", "2");
    g_assert_true(
        gtk_widget_has_css_class(driver_widget(driver_widget(window, "step"), "entry"), "error"));
    g_assert_cmpfloat(settings->step, <=, 1);
    g_assert_cmpfloat(settings->stop, ==, 1e-12);
    g_assert_cmpfloat(settings->time_limit, ==, 200);
    driver_close(window);
}

static void assert_copies(GtkWidget *widget, const char *action, Notation notation,
                          const char *expected)
{
    g_assert_true(gtk_widget_activate_action(widget, action, "i", notation));
    g_auto(GValue) text = G_VALUE_INIT;
    g_value_init(&text, G_TYPE_STRING);
    GdkContentProvider *content = gdk_clipboard_get_content(gtk_widget_get_clipboard(widget));
    g_assert_true(gdk_content_provider_get_value(content, &text, NULL));
    g_assert_true(g_pattern_match_simple(expected, g_value_get_string(&text)));
}

static void test_details_and_copying(void)
{
    AppWindow *window =
        open_with("(s - 0.1234567890123)(s + 4.000000001)", "(s - 0.1234567890123) s");
    driver_await_gcd(window, "H(s) = s − 0.123457");
    assert_copies(GTK_WIDGET(window), "win.copy-gcd", NOTATION_ASCII, "s - 0.12345678901*");
    assert_copies(GTK_WIDGET(driver_entry(window, 1)), "row.copy", NOTATION_LIST,
                  "[1, -0.1234567890123, 0]");

    GtkExpander *expander = driver_widget(window, "expander");
    gtk_expander_set_expanded(expander, TRUE);
    driver_await_label(expander, "s + 4");
    assert_copies(driver_widget(expander, "cofactor"), "factor.copy-cofactor", NOTATION_MATLAB,
                  "[* 4.00000000*]");
    driver_close(window);
}

static gboolean offers(AppWindow *window, const char *label)
{
    return harness_find_button(driver_widget(window, "solve_button"), label) != NULL;
}

static AppWindow *start_endless_run(void)
{
    g_autofree char *text = sample_endless_document(300);
    g_autoptr(GFile) file = driver_file("endless.gpgcd", text);
    AppWindow *window = driver_open_window();
    window_open_file(window, file);
    driver_await_label(window, "Ready to Solve");
    driver_click(window, "solve_button");
    g_assert_true(offers(window, "_Stop"));
    driver_await_label(cell(window, 4, 1), "s");
    return window;
}

static void test_stop_a_long_run(void)
{
    AppWindow *window = start_endless_run();
    driver_click(window, "solve_button");
    /* Before the main loop has run again, so before the worker can have answered. */
    g_assert_true(offers(window, "_Solve"));
    g_assert_true(shows_status(window, 1, "stopping"));
    driver_await_gcd(window, "H(x) = x¹⁵⁰");
    g_assert_true(shows_status(window, 1, "stopped"));
    driver_close(window);
}

static void test_edit_during_a_run(void)
{
    AppWindow *window = start_endless_run();
    driver_set_degree(window, 149);
    driver_await_label(window, "Out of date: still solving");
    driver_do(window, "stop", NULL);
    harness_wait_until(shows_status(window, 1, "stopped"));
    driver_await_label(window, "Out of date: press Solve");
    driver_close(window);
}

static void test_close_during_a_run(void)
{
    driver_close(start_endless_run());
    harness_wait_until(!job_any_working());
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/solving/compare", test_compare);
    g_test_add_func("/solving/refused-runs", test_refused_runs_leave_the_others);
    g_test_add_func("/solving/change-the-degree", test_change_the_degree);
    g_test_add_func("/solving/advanced-settings", test_advanced_settings);
    g_test_add_func("/solving/details-and-copying", test_details_and_copying);
    g_test_add_func("/solving/stop-a-long-run", test_stop_a_long_run);
    g_test_add_func("/solving/edit-during-a-run", test_edit_during_a_run);
    g_test_add_func("/solving/close-during-a-run", test_close_during_a_run);
    return harness_run();
}
