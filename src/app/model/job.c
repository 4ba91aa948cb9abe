/* A job is shared by its worker and, until it is done or cancelled, its slot. The worker wakes the
 * main thread through a source of the job's own, which cancelling destroys. */
#include "app/model/job.h"

enum {
    PROGRESS_MICROSECONDS = 33000
};

struct Job {
    const JobType *type;
    GSource *source;
    int stopping; /* atomic */

    /* The main thread's. */
    Job **slot;
    gpointer owner;

    /* The worker's, until `finished`. */
    gpointer input;
    gpointer output;
    GError *error;

    GMutex lock; /* guards the rest */
    GPtrArray *messages;
    gboolean finished;
    gboolean cancelled;
};

static int workers; /* atomic */

static void job_clear(gpointer data)
{
    Job *job = data;
    if (job->output && job->type->free_output)
        job->type->free_output(job->output);
    g_clear_error(&job->error);
    g_ptr_array_unref(job->messages);
    g_source_unref(job->source);
    g_mutex_clear(&job->lock);
}

static void job_unref(Job *job)
{
    g_atomic_rc_box_release_full(job, job_clear);
}

static gpointer run_worker(gpointer data)
{
    Job *job = data;
    job->output = job->type->work(job, job->input, &job->error);
    if (job->input && job->type->free_input)
        job->type->free_input(job->input);

    g_mutex_lock(&job->lock);
    job->finished = TRUE;
    if (!job->cancelled)
        g_source_set_ready_time(job->source, 0);
    g_mutex_unlock(&job->lock);

    job_unref(job);
    g_atomic_int_add(&workers, -1);
    return NULL;
}

static gboolean report(gpointer data)
{
    Job *job = g_atomic_rc_box_acquire(data);

    g_mutex_lock(&job->lock);
    g_autoptr(GPtrArray) messages = job->messages;
    job->messages = g_ptr_array_new_with_free_func(job->type->free_message);
    gboolean finished = job->finished;
    g_source_set_ready_time(job->source, -1);
    g_mutex_unlock(&job->lock);

    if (messages->len > 0)
        job->type->progress(job->owner, messages);
    /* `progress` may have cancelled the job. */
    if (finished && job->slot) {
        job_cancel(job->slot);
        job->type->done(job->owner, job->output, job->error);
    }
    job_unref(job);
    return G_SOURCE_CONTINUE;
}

static gboolean dispatch(GSource *source, GSourceFunc callback, gpointer data)
{
    return callback(data);
}

void job_start(Job **slot, const JobType *type, gpointer input, gpointer owner)
{
    static GSourceFuncs source_funcs = {.dispatch = dispatch};
    job_cancel(slot);

    Job *job = g_atomic_rc_box_new0(Job);
    job->type = type;
    job->slot = slot;
    job->owner = owner;
    job->input = input;
    job->messages = g_ptr_array_new_with_free_func(type->free_message);
    g_mutex_init(&job->lock);
    job->source = g_source_new(&source_funcs, sizeof(GSource));
    g_source_set_callback(job->source, report, job, NULL);
    g_source_attach(job->source, NULL);
    *slot = job;

    g_atomic_int_inc(&workers);
    GThread *thread = g_thread_try_new("job", run_worker, g_atomic_rc_box_acquire(job), NULL);
    /* With no memory left for a thread, the user must still be able to save. */
    if (thread)
        g_thread_unref(thread);
    else
        run_worker(job);
}

void job_cancel(Job **slot)
{
    Job *job = g_steal_pointer(slot);
    if (!job)
        return;
    job_stop(job);
    job->slot = NULL;
    g_mutex_lock(&job->lock);
    job->cancelled = TRUE;
    g_mutex_unlock(&job->lock);
    g_source_destroy(job->source);
    job_unref(job);
}

void job_stop(Job *job)
{
    if (job)
        g_atomic_int_set(&job->stopping, TRUE);
}

gboolean job_should_stop(gpointer job)
{
    return g_atomic_int_get(&((Job *)job)->stopping);
}

void job_post(Job *job, gpointer message)
{
    g_mutex_lock(&job->lock);
    if (job->messages->len == 0 && !job->cancelled)
        g_source_set_ready_time(job->source, g_get_monotonic_time() + PROGRESS_MICROSECONDS);
    g_ptr_array_add(job->messages, message);
    g_mutex_unlock(&job->lock);
}

gboolean job_any_working(void)
{
    return g_atomic_int_get(&workers) > 0;
}
