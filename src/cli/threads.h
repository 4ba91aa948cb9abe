/* How many threads the process uses, its own and those of the BLAS. */
#pragma once

#include "solve/solve.h"

/* Call first in main(). Afterwards the BLAS has one thread. */
void threads_init(void);

/* How many of the threads that --jobs asks for can solve under the limits on memory. When not even
 * one can, says so and returns 0. */
int threads_afford(int jobs);

/* Gives the BLAS up to `jobs` threads, if this one solve gains from them. */
void threads_lend(const Problem *problem, const Options *options, int jobs);
