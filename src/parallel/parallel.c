/* Every thread takes a chunk of tasks, works on them, and then delivers whatever is due. No thread
 * only reads or only writes, so none sleeps while there is work. Chunks grow until they last about
 * a millisecond: that keeps tasks of a few microseconds worth sharing out. */
#include "parallel/parallel.h"

#include "linalg/blas-room.h"
#include "solve/core/problem.h"

#include <sched.h>

enum {
    MOST_SPARE_JOBS = 32, /* beyond the cores; more would only use up the buffers of the BLAS */
    THREAD_MIB = 72,      /* of address space: a stack, and an arena of malloc() */
    LONGEST_CHUNK = PARALLEL_BACKLOG / 4,
    CHUNK_MICROSECONDS = 1000,
};

typedef struct {
    guint64 first; /* the number of tasks[0] */
    guint count;
    gpointer tasks[LONGEST_CHUNK];
} Chunk;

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

static gboolean wait_for_room(Shared *shared, guint wanted)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&shared->lock);
    shared->waiting = TRUE;
    while (!shared->refused && shared->taken + wanted - shared->delivered > shared->backlog)
        g_cond_wait(&shared->room, &shared->lock);
    shared->waiting = FALSE;
    return !shared->refused;
}

/* Each chunk starts a thread, so a short map stays cheap. One that fails is done without. */
static void add_thread(Shared *shared)
{
    if (shared->spare_threads == 0)
        return;
    shared->spare_threads--;
    GThread *thread = g_thread_try_new("map", run_tasks, shared, NULL);
    if (thread)
        g_ptr_array_add(shared->threads, thread);
}

static gboolean take_chunk(Shared *shared, guint wanted, Chunk *chunk)
{
    const ParallelMap *map = shared->map;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&shared->taking);
    chunk->first = shared->taken;
    chunk->count = 0;
    shared->exhausted = shared->exhausted || !wait_for_room(shared, wanted);
    while (!shared->exhausted && chunk->count < wanted &&
           (chunk->count == 0 || (map->ready && map->ready(shared->data)))) {
        gpointer task = map->next(shared->data);
        if (task)
            chunk->tasks[chunk->count++] = task;
        shared->exhausted = !task;
    }
    shared->taken += chunk->count;
    if (!shared->exhausted)
        add_thread(shared);
    return chunk->count > 0;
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

static void finish_chunk(Shared *shared, const Chunk *chunk)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&shared->lock);
    for (guint k = 0; k < chunk->count; k++)
        shared->finished[(chunk->first + k) % shared->backlog] = chunk->tasks[k];
    if (shared->delivering)
        return;
    shared->delivering = TRUE;
    deliver_due_tasks(shared);
    shared->delivering = FALSE;
}

static gpointer run_tasks(gpointer data)
{
    Shared *shared = data;
    Chunk chunk;
    guint wanted = 1;
    while (take_chunk(shared, wanted, &chunk)) {
        gint64 started = g_get_monotonic_time();
        for (guint k = 0; k < chunk.count; k++)
            shared->map->work(chunk.tasks[k], shared->data);
        gint64 fitting = chunk.count * CHUNK_MICROSECONDS / (g_get_monotonic_time() - started + 1);
        wanted = CLAMP(fitting, 1, MIN(2 * wanted, LONGEST_CHUNK));
        finish_chunk(shared, &chunk);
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
    cpu_set_t granted;
    int cores = sched_getaffinity(0, sizeof granted, &granted) == 0 ? CPU_COUNT(&granted)
                                                                    : (int)g_get_num_processors();
    jobs = MIN(jobs > 0 ? MIN(jobs, cores + MOST_SPARE_JOBS) : cores, blas_most_callers());
    /* Under a limit, the first solve should have all that one may ask for before a second starts.
     */
    while (jobs > 1 && memory_is_limited() &&
           !memory_has_room(LIMIT_SOLVE_MIB + (size_t)jobs * (2 * BLAS_BUFFER_MIB + THREAD_MIB)))
        jobs--;
    return jobs;
}
