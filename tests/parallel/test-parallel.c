/* The parallel map keeps the order, bounds its backlog, really overlaps, and stops when told. */
#include "parallel/parallel.h"

#include <stdatomic.h>

/* Long enough for any loaded machine; only a failing test waits so long. */
#define PATIENCE (30 * G_TIME_SPAN_SECOND)

typedef struct {
    int total;
    int refuse_at; /* -1: never */
    atomic_int taken;
    atomic_int worked;
    atomic_int delivered;
    atomic_int freed;
    int most_in_hand;
    int awaited; /* task 0 waits until so many others have been worked on */
    gboolean lockstep;
} Count;

typedef struct {
    Count *count;
    int number;
    gint64 square;
} Task;

static void await(const atomic_int *value, int least)
{
    gint64 deadline = g_get_monotonic_time() + PATIENCE;
    while (*value < least) {
        g_assert_cmpint(g_get_monotonic_time(), <, deadline);
        g_usleep(100);
    }
}

static gpointer next(gpointer data)
{
    Count *count = data;
    if (count->lockstep)
        await(&count->delivered, count->taken);
    if (count->taken == count->total)
        return NULL;
    Task task = {count, count->taken++};
    int in_hand = count->taken - count->delivered;
    count->most_in_hand = MAX(count->most_in_hand, in_hand);
    return g_memdup2(&task, sizeof task);
}

static void work(gpointer task_data, gpointer data)
{
    Task *task = task_data;
    if (task->number == 0 && task->count->awaited > 0) {
        await(&task->count->worked, task->count->awaited);
        g_usleep(20000); /* time for the others to overrun the backlog, if they could */
    }
    task->square = (gint64)task->number * task->number;
    task->count->worked++;
}

static gboolean deliver(gpointer task_data, gpointer data)
{
    const Task *task = task_data;
    Count *count = data;
    g_assert_cmpint(task->number, ==, count->delivered);
    g_assert_cmpint(task->square, ==, (gint64)task->number * task->number);
    return count->delivered++ != count->refuse_at;
}

static void free_task(gpointer task)
{
    ((Task *)task)->count->freed++;
    g_free(task);
}

static gboolean ready(gpointer data)
{
    return !((const Count *)data)->lockstep;
}

static const ParallelMap map = {next, work, deliver, free_task, ready};

static void test_order(void)
{
    static const int totals[] = {0, 1, 2, 33, 20000};
    for (int jobs = 0; jobs <= 5; jobs++)
        for (size_t k = 0; k < G_N_ELEMENTS(totals); k++) {
            Count count = {totals[k], -1};
            g_assert_true(parallel_map(&map, jobs, &count));
            g_assert_cmpint(count.delivered, ==, totals[k]);
            g_assert_cmpint(count.freed, ==, totals[k]);
        }
}

static void test_slow_task(void)
{
    Count count = {10000, -1, .awaited = PARALLEL_BACKLOG};
    g_assert_true(parallel_map(&map, 2, &count));
    g_assert_cmpint(count.delivered, ==, count.total);
    g_assert_cmpint(count.most_in_hand, >, PARALLEL_BACKLOG);
    g_assert_cmpint(count.most_in_hand, <=, 2 * PARALLEL_BACKLOG);
}

static void test_lockstep(void)
{
    for (int jobs = 1; jobs <= 3; jobs++) {
        Count count = {100, -1, .lockstep = TRUE};
        g_assert_true(parallel_map(&map, jobs, &count));
        g_assert_cmpint(count.delivered, ==, count.total);
    }
}

static void test_refusal(void)
{
    for (int jobs = 1; jobs <= 3; jobs++) {
        Count count = {G_MAXINT, 500};
        g_assert_false(parallel_map(&map, jobs, &count));
        g_assert_cmpint(count.delivered, ==, 501);
        g_assert_cmpint(count.taken, <=, 501 + jobs * PARALLEL_BACKLOG);
        g_assert_cmpint(count.freed, ==, count.taken);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parallel/order", test_order);
    g_test_add_func("/parallel/others-go-on-behind-a-slow-task", test_slow_task);
    g_test_add_func("/parallel/source-that-waits-for-each-answer", test_lockstep);
    g_test_add_func("/parallel/refusal", test_refusal);
    return g_test_run();
}
