/* Jobs report in order, and never after they were cancelled, however the threads fall. */
#include "app/model/job.h"

enum {
    MESSAGES = 50
};

typedef struct {
    Job *job;
    int received;
    int done;
    gboolean cancels_on_progress;
} Owner;

/* With a non-zero input, it goes on until it is stopped. */
static gpointer work(Job *job, gpointer input, GError **error)
{
    for (int k = 0; k < MESSAGES; k++)
        job_post(job, g_memdup2(&k, sizeof k));
    while (*(int *)input && !job_should_stop(job))
        g_usleep(100);
    return g_strdup("output");
}

static void on_progress(gpointer data, GPtrArray *messages)
{
    Owner *owner = data;
    for (guint k = 0; k < messages->len; k++)
        g_assert_cmpint(*(int *)g_ptr_array_index(messages, k), ==, owner->received++);
    if (owner->cancels_on_progress)
        job_cancel(&owner->job);
}

static void on_done(gpointer data, gpointer output, const GError *error)
{
    Owner *owner = data;
    g_assert_null(owner->job);
    g_assert_cmpint(owner->received, ==, MESSAGES);
    g_assert_cmpstr(output, ==, "output");
    owner->done++;
}

static void start(Owner *owner, int is_endless)
{
    static const JobType type = {work, on_progress, on_done, g_free, g_free, g_free};
    owner->received = 0;
    job_start(&owner->job, &type, g_memdup2(&is_endless, sizeof is_endless), owner);
}

static void drain(void)
{
    while (job_any_working() || g_main_context_pending(NULL))
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(100);
}

static void test_stop_still_reports(void)
{
    Owner owner = {0};
    start(&owner, TRUE);
    while (owner.received < MESSAGES)
        g_main_context_iteration(NULL, TRUE);
    g_assert_cmpint(owner.done, ==, 0);
    job_stop(owner.job);
    drain();
    g_assert_cmpint(owner.done, ==, 1);
}

static void test_cancel_from_progress(void)
{
    Owner owner = {.cancels_on_progress = TRUE};
    start(&owner, FALSE);
    drain();
    g_assert_cmpint(owner.received, >, 0);
    g_assert_cmpint(owner.done, ==, 0);
}

/* Under AddressSanitizer, a call to an owner that is gone shows as a use after free. */
static void test_stress(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 200; round++) {
        g_autofree Owner *owner = g_new0(Owner, 1);
        for (int k = 0; k < 3; k++) {
            start(owner, g_rand_boolean(random));
            g_usleep(g_rand_int_range(random, 0, 200));
            if (g_rand_boolean(random))
                g_main_context_iteration(NULL, FALSE);
        }
        job_cancel(&owner->job);
        int done = owner->done;
        if (round % 10 == 0)
            drain();
        g_assert_cmpint(owner->done, ==, done);
    }
    drain();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/job/stop-still-reports", test_stop_still_reports);
    g_test_add_func("/job/cancel-from-progress", test_cancel_from_progress);
    g_test_add_func("/job/stress", test_stress);
    return g_test_run();
}
