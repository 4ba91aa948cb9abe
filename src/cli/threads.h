/* How many threads the process uses, its own and those of the BLAS. */
#pragma once

#include "parallel/startup.h"
#include "solve/solve.h"

/* How many of the threads that --jobs asks for can solve under the limits on memory. When not even
 * one can, says so and returns 0. */
int threads_afford(int jobs);

/* Gives the BLAS up to `jobs` threads, if this one solve gains from them. */
void threads_lend(const Problem *problem, const Options *options, int jobs);
