/* How long the window keeps the user waiting: from an action to the frame that shows it. Each
 * figure is also given as a multiple of the same for a key in a window with two cubics. */
#include "app/model/job.h"
#include "driver.h"

#include <gsl/gsl_statistics_double.h>

enum {
    REPEATS = 9
};

/* 200 ms, where a key takes one frame of 60 a second. */
#define MAX_RATIO 12.0

static double until_drawn(AppWindow *window, gint64 start)
{
    harness_wait_for_frame(GTK_WIDGET(window));
    return (g_get_monotonic_time() - start) / 1e3;
}

static AppWindow *open_document(const char *text)
{
    g_autoptr(GFile) file = driver_file("bench.gpgcd", text);
    AppWindow *window = driver_open_window();
    window_open_file(window, file);
    driver_await_label(window, "bench.gpgcd");
    harness_wait_for_frame(GTK_WIDGET(window));
    return window;
}

static double time_typing(int count, int degree)
{
    g_autofree char *text = sample_document(count, degree, "\"degree\": 1");
    AppWindow *window = open_document(text);
    driver_click(window, "add_button");
    harness_wait_for_frame(GTK_WIDGET(window));
    GtkEditable *entry = gtk_editable_get_delegate(GTK_EDITABLE(driver_entry(window, count)));
    double times[REPEATS];
    for (int k = 0; k < REPEATS; k++) {
        gint64 start = g_get_monotonic_time();
        g_signal_emit_by_name(entry, "insert-at-cursor", "1 ");
        harness_wait_until(!document_is_parsing(window_get_document(window)));
        times[k] = until_drawn(window, start);
    }
    driver_close(window);
    return gsl_stats_median(times, 1, REPEATS);
}

static double time_stop(int degree)
{
    g_autofree char *text = sample_endless_document(degree);
    AppWindow *window = open_document(text);
    driver_click(window, "solve_button");
    gint64 begun = g_get_monotonic_time();
    harness_wait_until(g_get_monotonic_time() - begun > G_TIME_SPAN_SECOND);
    gint64 start = g_get_monotonic_time();
    driver_do(window, "stop", NULL);
    double time = until_drawn(window, start);
    g_assert_nonnull(harness_find_button(GTK_WIDGET(window), "_Solve"));
    driver_close(window);
    return time;
}

static void report(const char *what, double time, double unit)
{
    g_test_message("%-45s %6.1f ms %5.1f×", what, time, time / unit);
    g_assert_cmpfloat(time / unit, <=, MAX_RATIO);
}

static void measure(void)
{
    double unit = time_typing(2, 3);
    report("A key, with 2 polynomials of degree 3", unit, unit);
    report("A key, with 500 polynomials of degree 10", time_typing(500, 10), unit);
    report("A key, with 2 polynomials of degree 2,000", time_typing(2, 2000), unit);
    report("Stop, at degree 2,000", time_stop(2000), unit);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/window/latency", measure);
    return harness_run();
}
