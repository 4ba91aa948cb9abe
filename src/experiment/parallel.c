/* Every thread takes a task, works on it, and then delivers whatever is due. No thread only reads
 * or only writes, so a task is never handed from one to another, and none sleeps while there is
 * work: that keeps tasks of a few microseconds worth sharing out. */
#include "experiment/parallel.h"

#include <sched.h>

/* More threads than this only use up memory. */
enum {
    MOST_JOBS = 1024
};

typedef struct {
    const ParallelMap *map;
    gpointer data;
    guint backlog;

    GMutex taking; /* held during `next`, and guards the following */
    gboolean exhausted;
    guint64 taken;
    GPtrArray *threads;
    guint spare_threads;

    GMutex lock; /* guards the following */
    GCond room;
    gboolean waiting;   /* for room; GLib's signal costs a system call even when nobody waits */
    gpointer *finished; /* task i waits at i % backlog */
    guint64 delivered;
    gboolean delivering;
    gboolean refused;
} Shared;

static gpointer run_tasks(gpointer data);

static gboolean wait_for_room(Shared *shared)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&shared->lock);
    shared->waiting = TRUE;
    while (!shared->refused && shared->taken - shared->delivered >= shared->backlog)
        g_cond_wait(&shared->room, &shared->lock);
    shared->waiting = FALSE;
    return !shared->refused;
}

/* Threads start one to a task, so a short map stays cheap. One that cannot start is done without.
 */
static void add_thread(Shared *shared)
{
    if (shared->spare_threads == 0)
        return;
    shared->spare_threads--;
    GThread *thread = g_thread_try_new("map", run_tasks, shared, NULL);
    if (thread)
        g_ptr_array_add(shared->threads, thread);
}

static gpointer take_task(Shared *shared, guint64 *number)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&shared->taking);
    gpointer task = NULL;
    if (!shared->exhausted && wait_for_room(shared))
        task = shared->map->next(shared->data);
    if (!task) {
        shared->exhausted = TRUE;
        return NULL;
    }
    *number = shared->taken++;
    add_thread(shared);
    return task;
}

/* With the lock held, which it gives up for each delivery. */
static void deliver_due_tasks(Shared *shared)
{
    const ParallelMap *map = shared->map;
    gpointer task;
    while ((task = g_steal_pointer(&shared->finished[shared->delivered % shared->backlog]))) {
        gboolean refused = shared->refused;
        g_mutex_unlock(&shared->lock);
        if (!refused && map->deliver)
            refused = !map->deliver(task, shared->data);
        if (map->free_task)
            map->free_task(task);
        g_mutex_lock(&shared->lock);
        shared->refused = refused;
        shared->delivered++;
        if (shared->waiting)
            g_cond_signal(&shared->room);
    }
}

static void finish_task(Shared *shared, gpointer task, guint64 number)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&shared->lock);
    shared->finished[number % shared->backlog] = task;
    if (shared->delivering)
        return;
    shared->delivering = TRUE;
    deliver_due_tasks(shared);
    shared->delivering = FALSE;
}

static gpointer run_tasks(gpointer data)
{
    Shared *shared = data;
    guint64 number;
    gpointer task;
    while ((task = take_task(shared, &number))) {
        shared->map->work(task, shared->data);
        finish_task(shared, task, number);
    }
    return NULL;
}

gboolean parallel_map(const ParallelMap *map, int jobs, gpointer data)
{
    jobs = parallel_jobs(jobs);
    Shared shared = {
        .map = map,
        .data = data,
        .backlog = PARALLEL_BACKLOG * jobs,
        .threads = g_ptr_array_new(),
        .spare_threads = jobs - 1,
        .finished = g_new0(gpointer, PARALLEL_BACKLOG * jobs),
    };
    g_mutex_init(&shared.taking);
    g_mutex_init(&shared.lock);
    g_cond_init(&shared.room);

    run_tasks(&shared);
    for (guint k = 0; k < shared.threads->len; k++)
        g_thread_join(g_ptr_array_index(shared.threads, k));

    g_cond_clear(&shared.room);
    g_mutex_clear(&shared.lock);
    g_mutex_clear(&shared.taking);
    g_ptr_array_unref(shared.threads);
    g_free(shared.finished);
    return !shared.refused;
}

int parallel_jobs(int jobs)
{
    /* Unlike GLib's count, this one knows which cores taskset or a scheduler has granted. */
    cpu_set_t cores;
    if (jobs <= 0 && sched_getaffinity(0, sizeof cores, &cores) == 0)
        jobs = CPU_COUNT(&cores);
    if (jobs <= 0)
        jobs = (int)g_get_num_processors();
    return MIN(jobs, MOST_JOBS);
}
