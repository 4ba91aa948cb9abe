/* The command's share of the cores. */
#include "config.h"

#include "cli/threads.h"

#include "cli/console.h"
#include "linalg/blas-room.h"
#include "parallel/parallel.h"

#include <glib/gi18n.h>
#include <malloc.h>

int threads_afford(int jobs)
{
    jobs = parallel_jobs(jobs);
    if (jobs > 1 || !memory_is_limited())
        return jobs;
    mallopt(M_ARENA_MAX, 1); /* the watching thread must not take the room of the buffer */
    if (memory_has_room(BLAS_BUFFER_MIB))
        return 1;
    g_autofree char *cause = g_strdup_printf(
        _("solving reserves %d MiB, which the limit on this process's memory does not allow"),
        BLAS_BUFFER_MIB);
    console_fail(cause);
    return 0;
}

void threads_lend(const Problem *problem, const Options *options, int jobs)
{
    if (solve_cost(problem, options) > SOLVE_COST_FOR_THREADS)
        solve_use_threads(MIN(jobs, parallel_jobs(0)));
}
