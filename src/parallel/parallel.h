/* A map over a stream of tasks that uses many threads, keeps the order, and holds only a bounded
 * number of tasks at a time. */
#pragma once

#include <glib.h>

/* Each function may be called on any of the threads. */
typedef struct {
    /* The next task, or NULL at the end. One call at a time. While it blocks, the tasks that it
     * gave before are still worked on and delivered. */
    gpointer (*next)(gpointer data);
    /* Many calls at a time. */
    void (*work)(gpointer task, gpointer data);
    /* One call at a time, in the order of `next`. FALSE ends the map, and the tasks in hand are
     * freed undelivered. May be NULL. */
    gboolean (*deliver)(gpointer task, gpointer data);
    GDestroyNotify free_task; /* may be NULL */
    /* Whether `next` would return at once, so that a thread may take several short tasks before it
     * works on them. Called in turn with `next`. NULL means that tasks are taken singly. */
    gboolean (*ready)(gpointer data);
} ParallelMap;

/* No more than so many tasks for each job are between `next` and `deliver`. */
enum {
    PARALLEL_BACKLOG = 128
};

/* Runs on at most `jobs` threads, the caller's among them; 0 means one for each core. Returns when
 * all have ended: TRUE unless `deliver` refused a task. */
gboolean parallel_map(const ParallelMap *map, int jobs, gpointer data);

/* The number of threads that `jobs` stands for: no more than the BLAS can serve and a limit on
 * memory has room for, but at least one. */
int parallel_jobs(int jobs);
