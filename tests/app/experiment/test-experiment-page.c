/* The Experiment page, on the screen. */
#include "fixture.h"

#include "app/experiment/experiment-page.h"
#include "plot/canvas/hover.h"
#include "plot/experiment/scatter.h"

typedef struct {
    Problem *problem;
    char *name;
} Opened;

static void note_case(Opened *opened, const Problem *problem, const char *name)
{
    *opened = (Opened){problem_copy(problem), g_strdup(name)};
}

static void type_in(GtkWidget *page, const char *id, const char *text)
{
    gtk_editable_set_text(GTK_EDITABLE(harness_find(page, id)), text);
}

/* Clicks the point of the case that is drawn last. */
static Opened open_last_case(GtkWidget *page)
{
    Opened opened = {0};
    gulong handler = g_signal_connect_swapped(page, "case-opened", G_CALLBACK(note_case), &opened);
    PlotArea *area = fixture_plot(page, "view");
    const GArray *targets = plot_scene(plot_area_get_plot(area))->targets;
    plot_area_point(area, g_array_index(targets, Target, targets->len - 1).at);
    plot_area_activate(area);
    harness_wait_until(opened.problem || harness_find_window(ADW_TYPE_MESSAGE_DIALOG));
    g_signal_handler_disconnect(page, handler);
    return opened;
}

static void test_generated(void)
{
    GtkWidget *page = fixture_open(EXPERIMENT_TYPE_PAGE, 720);
    type_in(page, "polynomials", "3");
    type_in(page, "input_degree", "4");
    type_in(page, "count", "3");
    type_in(page, "noise", "much");
    experiment_page_start(EXPERIMENT_PAGE(page));
    g_assert_false(fixture_is_running(page));
    g_assert_nonnull(harness_find_label(page, "The noise must be a number"));

    /* The highest d has followed m down to 4. */
    type_in(page, "noise", "0,001");
    experiment_page_start(EXPERIMENT_PAGE(page));
    harness_wait_until(!fixture_is_running(page));
    g_assert_nonnull(harness_find_label(page, "6 of 6 cases"));
    g_assert_null(harness_find_label(page, "The noise must be a number"));
    g_assert_cmpint(fixture_count_targets(fixture_plot(page, "view"), EXPERIMENT_STABILISED), ==,
                    6);
    g_assert_nonnull(harness_find_label(harness_find(page, "tables"), "100"));
    g_assert_cmpint(gtk_widget_get_width(page), <=, 720);
    harness_assert_accessible(page);

    Opened opened = open_last_case(page);
    Recipe recipe = recipe_default();
    recipe.polynomials = 3;
    recipe.input_degree = recipe.degree = 4;
    recipe.noise = 0.001;
    g_autoptr(Problem) expected = generate_problem(&recipe, 2, NULL);
    g_assert_cmpstr(opened.name, ==, "planted-d4-3");
    g_assert_true(
        poly_equal(problem_polynomial(opened.problem, 2), problem_polynomial(expected, 2)));
    problem_free(opened.problem);
    g_free(opened.name);
    fixture_close(page);
}

static void run_batch(GtkWidget *page, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    experiment_page_open_batch(EXPERIMENT_PAGE(page), file);
    harness_wait_until(!fixture_is_running(page));
}

static void test_batch(void)
{
    GtkWidget *page = fixture_open(EXPERIMENT_TYPE_PAGE, 1200);
    g_autofree char *path = harness_path("<b>&.jsonl");
    run_batch(page, path);
    g_assert_nonnull(harness_find_label(page, "No such file"));
    g_assert_true(g_file_set_contents(path, "\n", -1, NULL));
    run_batch(page, path);
    g_assert_nonnull(harness_find_label(page, "holds no problem"));

    g_assert_true(g_file_set_contents(
        path,
        "{\"degree\": 1, \"nrom\": 1, \"polynomials\": [[1, -6, 5], [1, -6.3, 5.72]]}\n"
        "{\"degree\": 1, \"polynomials\": [[1, -6, 5],\n"
        "{\"name\": \"last\", \"degree\": 1, \"polynomials\": [\"x^3 - 1\", \"x^2 - 1.5\"]}\n",
        -1, NULL));
    run_batch(page, path);
    g_assert_nonnull(harness_find_label(page, "2 of 2 cases"));
    g_assert_nonnull(harness_find_label(page, "1 line was skipped: <b>&.jsonl:2:"));
    g_assert_nonnull(harness_find_label(page, "<b>&.jsonl:1: The key “nrom”"));
    Opened opened = open_last_case(page);
    g_assert_cmpstr(opened.name, ==, "last");
    g_assert_cmpint(problem_polynomial(opened.problem, 0)->degree, ==, 3);
    problem_free(opened.problem);
    g_free(opened.name);

    g_assert_true(g_file_set_contents(path, "\n", -1, NULL));
    g_assert_null(open_last_case(page).problem);
    GtkWidget *dialog = harness_find_window(ADW_TYPE_MESSAGE_DIALOG);
    g_assert_nonnull(harness_find_label(dialog, "has changed"));
    gtk_window_destroy(GTK_WINDOW(dialog));
    fixture_close(page);
}

static void test_stop_and_close(void)
{
    GtkWidget *page = fixture_open(EXPERIMENT_TYPE_PAGE, 1200);
    type_in(page, "count", "100000");
    experiment_page_start(EXPERIMENT_PAGE(page));
    Plot *plot = plot_area_get_plot(PLOT_AREA(harness_find(harness_find(page, "view"), "area")));
    harness_wait_until(!plot_is_empty(plot));
    experiment_page_stop(EXPERIMENT_PAGE(page));
    g_assert_false(fixture_is_running(page));
    g_assert_nonnull(harness_find_label(page, "of 500000 cases"));
    g_assert_cmpint(fixture_count_targets(fixture_plot(page, "view"), EXPERIMENT_STABILISED), >, 0);
    experiment_page_start(EXPERIMENT_PAGE(page));
    fixture_close(page);
}

enum {
    VARY_POLYNOMIALS = 1,
    VARY_NOISE = 5,
};

static void vary(GtkWidget *page, guint item, const char *values)
{
    gtk_drop_down_set_selected(GTK_DROP_DOWN(harness_find(page, "vary")), item);
    type_in(page, "values", values);
    experiment_page_start(EXPERIMENT_PAGE(page));
}

static void test_sweep(void)
{
    GtkWidget *page = fixture_open(EXPERIMENT_TYPE_PAGE, 720);
    type_in(page, "input_degree", "4");
    type_in(page, "count", "2");
    vary(page, VARY_POLYNOMIALS, "1..3");
    g_assert_false(fixture_is_running(page));
    g_assert_nonnull(harness_find_label(page, "At n = 1"));
    vary(page, VARY_POLYNOMIALS, "2..4");
    harness_wait_until(!fixture_is_running(page));
    g_assert_nonnull(harness_find_label(page, "6 of 6 cases"));
    g_assert_nonnull(harness_find_label(page, "the median and its quartiles"));
    g_assert_cmpint(gtk_widget_get_width(page), <=, 720);
    harness_assert_accessible(page);

    /* By keyboard: to the second point, and into its cases. */
    PlotArea *area = fixture_plot(page, "sweep_view");
    fixture_press(area, GDK_KEY_Page_Down);
    fixture_press(area, GDK_KEY_Page_Down);
    fixture_press(area, GDK_KEY_Return);
    harness_wait_until(harness_find_label(page, "Cases with n = 3"));
    g_assert_cmpint(fixture_count_targets(fixture_plot(page, "view"), EXPERIMENT_STABILISED), ==,
                    2);
    Opened opened = open_last_case(page);
    g_assert_cmpstr(opened.name, ==, "planted-d3-2, n = 3");
    g_assert_cmpint(problem_count(opened.problem), ==, 3);
    problem_free(opened.problem);
    g_free(opened.name);

    g_signal_emit_by_name(harness_find(page, "back"), "clicked");
    harness_wait_until(harness_find_label(page, "the median and its quartiles"));
    g_assert_null(harness_find_label(page, "Cases with"));
    fixture_close(page);
}

static void test_stopped_sweep(void)
{
    GtkWidget *page = fixture_open(EXPERIMENT_TYPE_PAGE, 1200);
    type_in(page, "count", "50000");
    vary(page, VARY_NOISE, "0.01..1");
    Plot *plot =
        plot_area_get_plot(PLOT_AREA(harness_find(harness_find(page, "sweep_view"), "area")));
    harness_wait_until(!plot_is_empty(plot));
    g_assert_true(fixture_is_running(page));
    experiment_page_stop(EXPERIMENT_PAGE(page));
    g_assert_false(fixture_is_running(page));

    /* What was done stays, and is the same in the count, the plot and the point's cases. */
    const char *progress =
        gtk_progress_bar_get_text(GTK_PROGRESS_BAR(harness_find(page, "progress")));
    g_assert_true(g_str_has_suffix(progress, " of 150000 cases done"));
    int done = (int)g_ascii_strtoll(progress, NULL, 10);
    PlotArea *area = fixture_plot(page, "sweep_view");
    g_assert_cmpint(fixture_count_targets(area, 0), ==, 1);
    g_autofree char *expected = g_strdup_printf("noise = 0.01, %d case", done);
    g_autofree char *read_out =
        hover_read_out(plot, g_array_index(plot_scene(plot)->targets, Target, 0).at);
    g_assert_true(g_str_has_prefix(read_out, expected));
    fixture_press(area, GDK_KEY_Page_Down);
    fixture_press(area, GDK_KEY_Return);
    g_assert_cmpint(fixture_count_targets(fixture_plot(page, "view"), EXPERIMENT_STABILISED), >, 0);

    /* A new run leaves the point, and closing the window stops it. */
    experiment_page_start(EXPERIMENT_PAGE(page));
    g_assert_false(gtk_widget_get_visible(harness_find(page, "back")));
    fixture_close(page);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/experiment-page/generated", test_generated);
    g_test_add_func("/experiment-page/batch", test_batch);
    g_test_add_func("/experiment-page/stop-and-close", test_stop_and_close);
    g_test_add_func("/experiment-page/sweep", test_sweep);
    g_test_add_func("/experiment-page/stopped-sweep", test_stopped_sweep);
    return harness_run();
}
