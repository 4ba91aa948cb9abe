/* OpenBLAS reserves a large buffer for each thread that uses it, and under a limit on memory it
 * retries that for ever. So no thread starts before it is needed and known to fit. */
#include "config.h"

#include "cli/threads.h"

#include "cli/console.h"
#include "parallel/parallel.h"

#include <glib/gi18n.h>
#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>

/* Address space, little of which is ever touched. */
enum {
    BUFFER_MIB = 144, /* OpenBLAS's 128, and some room to work */
    THREAD_MIB = 72,  /* a stack, and an arena of malloc() */
};

static cpu_set_t granted;
static gboolean narrowed;

/* As it loads, OpenBLAS starts a thread for each core. Its only switch is the environment, which a
 * program cannot change that early, so the process holds one core while the cores are counted. */
static void hold_one_core(void)
{
    int core = sched_getcpu();
    if (core < 0 || sched_getaffinity(0, sizeof granted, &granted) != 0)
        return;
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(core, &one);
    narrowed = sched_setaffinity(0, sizeof one, &one) == 0;
}

/* The loader calls these before the constructor of any library. */
__attribute__((section(".preinit_array"), used)) static void (*const early)(void) = hold_one_core;

void threads_init(void)
{
    if (narrowed)
        sched_setaffinity(0, sizeof granted, &granted);
    solve_use_threads(1);
}

static gboolean can_reserve(size_t mib)
{
    void *space = mmap(NULL, mib << 20, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return space != MAP_FAILED && munmap(space, mib << 20) == 0;
}

int threads_afford(int jobs)
{
    for (jobs = parallel_jobs(jobs); jobs > 0; jobs--)
        if (can_reserve((size_t)jobs * (BUFFER_MIB + THREAD_MIB)))
            return jobs;
    mallopt(M_ARENA_MAX, 1); /* the watching thread must not take the room of the buffer */
    if (can_reserve(BUFFER_MIB))
        return 1;
    g_autofree char *cause = g_strdup_printf(
        _("solving reserves %d MiB, which the limit on this process's memory does not allow"),
        BUFFER_MIB);
    console_fail(cause);
    return 0;
}

void threads_lend(const Problem *problem, const Options *options, int jobs)
{
    if (solve_cost(problem, options) > SOLVE_COST_FOR_THREADS)
        solve_use_threads(MIN(jobs, parallel_jobs(0)));
}
