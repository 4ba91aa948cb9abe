/* What solve and compare share: one problem is solved in one or more ways, printed and plotted. */
#pragma once

#include "cli/command.h"
#include "cli/input.h"
#include "parallel/side-by-side.h"

enum {
    MOST_RUNS = 2 * (METHOD_COUNT - 1) /* both variants of every method but auto */
};

/* Appends the results as text for people. */
typedef void (*DescribeFunc)(GString *out, const Result *const *results, int count,
                             const Input *input, const Arguments *arguments);

/* Performs the runs, whose options are filled in, side by side. Reports every failure. */
ExitStatus runs_perform(SolveRun *runs, int count, const Input *input, const Arguments *arguments,
                        DescribeFunc describe);
