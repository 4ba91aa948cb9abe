/* Each thread of OpenBLAS maps a large buffer, and under a limit on memory retries that for ever.
 */
#include "parallel/startup.h"

#include "solve/solve.h"

#include <sched.h>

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
