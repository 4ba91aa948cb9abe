/* The longest that each action holds the main thread: the processor time of one turn of the main
 * loop, drawing in software included. Processor time leaves out what else the machine is doing. */
#include "app/dialogs/import-dialog.h"
#include "app/model/job.h"
#include "driver.h"
#include "io/read/read.h"

#include <time.h>

enum {
    MOST_MILLISECONDS = 100,
    QUIET_MICROSECONDS = 400000, /* longer than the timers that start work after an action */
};

static double turn_start;
static double longest;

static double thread_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

/* The main loop polls between any two turns. */
static int poll_and_time(GPollFD *descriptors, guint count, int timeout)
{
    longest = MAX(longest, thread_milliseconds() - turn_start);
    int ready = g_poll(descriptors, count, timeout);
    turn_start = thread_milliseconds();
    return ready;
}

static void begin(void)
{
    longest = 0;
    turn_start = thread_milliseconds();
}

/* Waits for all that the action has set off, and begins the next. */
static void report(const char *what)
{
    gint64 busy = g_get_monotonic_time();
    while (g_get_monotonic_time() - busy < QUIET_MICROSECONDS) {
        if (g_main_context_iteration(NULL, FALSE) && job_any_working())
            busy = g_get_monotonic_time();
        else
            g_usleep(G_TIME_SPAN_MILLISECOND);
        busy = job_any_working() ? g_get_monotonic_time() : busy;
    }
    g_test_message("%-45s %6.1f ms", what, longest);
    if (longest > MOST_MILLISECONDS)
        g_test_fail();
    begin();
}

static void measure(int count, int degree)
{
    g_test_message("%d polynomials of degree %d", count, degree);
    g_autofree char *lists = sample_lists(count, degree);
    g_autofree char *text = sample_document(
        count, degree,
        "\"degree\": 1, \"max_iterations\": 3, \"method\": \"sylvester\", \"time_limit\": 2");
    g_autoptr(GFile) table = driver_file("lists.txt", lists);
    g_autoptr(GFile) document = driver_file("lists.gpgcd", text);
    AppWindow *window = driver_open_window();
    begin();
    window_add_file(window, table);
    GtkWidget *dialog = driver_await_window(IMPORT_TYPE_DIALOG);
    report("  Show the import dialog");
    driver_click(dialog, "accept");
    report("  Import");
    driver_do(window, "undo", NULL);
    report("  Undo");
    window_open_file(window, document);
    driver_await_title(window, "lists.gpgcd");
    report("  Open a document");
    driver_do(window, "solve", NULL);
    report("  Solve");
    driver_set_degree(window, 2);
    report("  Change a setting");
    document_set_text(window_get_document(window), document_get_row(window_get_document(window), 0),
                      "x^3 - 2");
    report("  Edit a row");
    driver_do(window, "save", NULL);
    report("  Save");
    driver_do(window, "page", "degrees");
    report("  Show the Degrees page");
    driver_do(window, "page", "experiment");
    report("  Show the Experiment page");
    driver_do(window, "remove-all", NULL);
    report("  Remove all");
    driver_close(window);
}

static void measure_all(void)
{
    g_main_context_set_poll_func(NULL, poll_and_time);
    measure(LIMIT_POLYNOMIALS, 10);
    measure(2, 1000);
    if (g_test_thorough())
        measure(LIMIT_POLYNOMIALS, LIMIT_COEFFICIENTS / LIMIT_POLYNOMIALS - 1);
}

int main(int argc, char **argv)
{
    driver_init(&argc, &argv);
    g_test_add_func("/window/main-thread", measure_all);
    return harness_run();
}
