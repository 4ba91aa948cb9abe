/* What stands behind the opaque types of gpgcd.h. */
#pragma once

#include "api/gpgcd.h"
#include "solve/core/result.h"

/* The public enumerators are fixed for ever, and are cast to and from the core's. */
#define SAME_VALUE(name) G_STATIC_ASSERT((int)GPGCD_##name == (int)(name))

struct gpgcd_problem {
    Problem *core;
    GError *fault; /* why a polynomial could not be added, for gpgcd_solve() to report */
};

struct gpgcd_options {
    Options core;
    gpgcd_progress_func progress;
    void *data;
};

/* A gpgcd_result is a Result, and a gpgcd_polynomial is a Poly. */
static inline const gpgcd_polynomial *polynomial_handle(const Poly *p)
{
    return (const gpgcd_polynomial *)p;
}
