/* Several solves of one problem at the same time. */
#pragma once

#include "solve/core/result.h"

/* The caller fills in `options`, whose functions are called on the run's own thread. Afterwards
 * either `result` or `error` is set. */
typedef struct {
    Options options;
    Result *result;
    GError *error;
} SolveRun;

void solve_run_clear(SolveRun *run);

/* Returns when all `count` runs have ended. They start in order, at most `jobs` at a time; 0 means
 * one for each core. Call solve_use_threads(1) first. */
void solve_side_by_side(const Problem *problem, SolveRun *runs, int count, int jobs);
