/* What solve and compare share: one problem is solved in one or more ways, printed and plotted. */
#pragma once

#include "cli/command.h"
#include "cli/input.h"

enum {
    MOST_RUNS = 4
};

/* Appends the results as text for people. */
typedef void (*DescribeFunc)(GString *out, const Result *const *results, int count,
                             const Input *input, const Arguments *arguments);

/* One run for each of `count` options, side by side. Reports every failure. */
ExitStatus runs_perform(const Options *options, int count, const Input *input,
                        const Arguments *arguments, DescribeFunc describe);
