/* Dragging a root in the real window. */
#include "driver.h"
#include "fixture.h"

static Point place_of(PlotArea *area, double x)
{
    return scene_point(plot_scene(plot_area_get_plot(area)), x, 0);
}

static AppWindow *open_pair(void)
{
    AppWindow *window = driver_open_window();
    driver_type(window, 0, "(x - 1)(x + 3)");
    driver_type(window, 1, "(x - 2)(x + 7)");
    driver_set_degree(window, 1);
    driver_await_gcd(window, "H(x) = ");
    harness_wait_until(runner_get_state(window_get_runner(window)) == RUNNER_IDLE);
    harness_wait_for_frame(GTK_WIDGET(window));
    return window;
}

static gboolean has_common_root_near(AppWindow *window, double x)
{
    const Result *result = runner_get_result(window_get_runner(window), 0);
    return result && cabs(result->gcd->coefficient[0] + x) < 0.1 && result->perturbation < 0.5;
}

static void test_drag_and_undo(void)
{
    AppWindow *window = open_pair();
    PlotArea *area = fixture_plot(window, "roots_view");
    g_assert_true(plot_area_grab(area, place_of(area, -3)));
    plot_area_move(area, place_of(area, -5));
    plot_area_move(area, place_of(area, -7));
    harness_wait_until(has_common_root_near(window, -7));
    g_assert_nonnull(strstr(driver_row_text(window, 0), "(x - 1)"));
    plot_area_release(area);
    g_autofree char *dragged = g_strdup(driver_row_text(window, 0));

    driver_do(window, "undo", NULL);
    g_assert_cmpstr(driver_row_text(window, 0), ==, "(x - 1)(x + 3)");
    g_assert_cmpint(document_get_settings(window_get_document(window))->degree, ==, 1);
    driver_do(window, "redo", NULL);
    g_assert_cmpstr(driver_row_text(window, 0), ==, dragged);
    driver_close(window);
}

static void test_undo_during_a_drag(void)
{
    AppWindow *window = open_pair();
    PlotArea *area = fixture_plot(window, "roots_view");
    g_assert_true(plot_area_grab(area, place_of(area, -3)));
    plot_area_move(area, place_of(area, -5));
    driver_do(window, "undo", NULL);
    plot_area_move(area, place_of(area, -6));
    g_assert_cmpstr(driver_row_text(window, 0), ==, "(x - 1)(x + 3)");
    driver_close(window);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/dragging/drag-and-undo", test_drag_and_undo);
    g_test_add_func("/dragging/undo-during-a-drag", test_undo_during_a_drag);
    return harness_run();
}
