/* OpenBLAS keeps its buffers in a pool for the whole process, so their count is kept here. */
#include "linalg/blas-room.h"

#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

/* OpenBLAS's header cannot be included beside GSL's, since both declare the CBLAS. Not every build
 * exports its allocator. */
void openblas_set_num_threads(int threads);
int openblas_get_num_threads(void);
char *openblas_get_config(void);
__attribute__((weak)) void *blas_memory_alloc(int position);
__attribute__((weak)) void blas_memory_free(void *buffer);

/* Every threaded build has buffers for so many callers. */
enum {
    USUAL_CALLERS = 25
};

static GMutex lock;
static int callers;
static int buffers; /* that are known to be mapped */

gboolean memory_is_limited(void)
{
    struct rlimit limit;
    return (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) ||
           (getrlimit(RLIMIT_DATA, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY);
}

gboolean memory_has_room(size_t mebibytes)
{
    void *space = mmap(NULL, mebibytes << 20, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return space != MAP_FAILED && munmap(space, mebibytes << 20) == 0;
}

/* Holding `count` buffers at once fills the pool to that many. Each other caller may be using one
 * meanwhile, and then needs another. */
static gboolean map_buffers(int count)
{
    if (!memory_has_room((size_t)(count + callers - buffers) * BLAS_BUFFER_MIB))
        return FALSE;
    g_autofree void **held = g_new(void *, count);
    for (int k = 0; blas_memory_alloc && k < count; k++)
        held[k] = blas_memory_alloc(0);
    for (int k = 0; blas_memory_alloc && k < count; k++)
        blas_memory_free(held[k]);
    buffers = count;
    return TRUE;
}

gboolean blas_enter(void)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (callers >= buffers && !map_buffers(callers + 1))
        return FALSE;
    callers++;
    return TRUE;
}

void blas_leave(void)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    callers--;
}

int blas_most_callers(void)
{
    static const char key[] = "MAX_THREADS=";
    /* The text is put together anew in a static buffer. */
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    const char *config = openblas_get_config();
    const char *most = strstr(config, key);
    if (most)
        return MAX((int)g_ascii_strtoll(most + strlen(key), NULL, 10), 1);
    return strstr(config, "SINGLE_THREADED") ? 1 : USUAL_CALLERS;
}

void matrix_use_threads(int threads)
{
    openblas_set_num_threads(threads > 1 && !memory_is_limited() ? MIN(threads, blas_most_callers())
                                                                 : 1);
}

int matrix_threads(void)
{
    return openblas_get_num_threads();
}
