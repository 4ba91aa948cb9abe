/* Work on a thread of its own, reported back on the main thread.
 *
 * The owner keeps a `Job *` field, its slot, which is NULL whenever nothing runs there. Starting a
 * job cancels the one in the slot, and a cancelled job never calls its owner again: so a late
 * result cannot replace a newer one, and job_cancel() in dispose makes closing safe. */
#pragma once

#include <glib.h>

typedef struct Job Job;

/* Only `work` and `done` are required. The free functions may run on either thread. */
typedef struct {
    /* On the worker, which must touch nothing but `input`. Returns the output. */
    gpointer (*work)(Job *job, gpointer input, GError **error);

    /* What job_post() sent since the last call, in order: about 30 times a second at most, and
     * always before `done`. The messages are borrowed. */
    void (*progress)(gpointer owner, GPtrArray *messages);

    /* The slot is NULL again. Output and error are borrowed. */
    void (*done)(gpointer owner, gpointer output, const GError *error);

    GDestroyNotify free_input;
    GDestroyNotify free_message;
    GDestroyNotify free_output;
} JobType;

/* Takes over `input`. The type and the slot must last until the job is done or cancelled. */
void job_start(Job **slot, const JobType *type, gpointer input, gpointer owner);

/* Empties the slot at once, without waiting for the worker, and drops whatever that still makes. */
void job_cancel(Job **slot);

/* Asks the worker to end early. Unlike a cancelled job, it still reports what it has. */
void job_stop(Job *job);

/* For the worker: whether it was stopped or cancelled. A CancelledFunc with the job as its data. */
gboolean job_should_stop(gpointer job);

/* For the worker: hands `message` over to the type's `progress`. */
void job_post(Job *job, gpointer message);

/* Whether any worker, cancelled ones included, is still at work. One may be inside LAPACK, whose
 * exit handlers would wait for it or pull its memory away: while this holds, leave by _exit(). */
gboolean job_any_working(void);
