/* What OpenBLAS needs of the process. It maps a large buffer for each thread that is inside it, and
 * under a limit on memory it retries that for ever. */
#pragma once

#include <glib.h>

/* Address space, little of which is ever touched: OpenBLAS's 128, and some room to work. */
enum {
    BLAS_BUFFER_MIB = 144
};

/* Whether the process has a limit on its memory, as from ulimit -v or -d. */
gboolean memory_is_limited(void);
gboolean memory_has_room(size_t mebibytes);

/* Under such a limit, makes sure of a buffer for the calling thread until it leaves. Returns FALSE,
 * and must not be followed by blas_leave(), if there is no room. */
gboolean blas_enter(void);
void blas_leave(void);

/* How many threads may call this build of OpenBLAS at once. */
int blas_most_callers(void);

/* How many threads the BLAS may use, for the whole process. Under a limit it gets one. */
void matrix_use_threads(int threads);
int matrix_threads(void);
