/* What a command of gpgcd is, and the list of them. */
#pragma once

#include "cli/arguments.h"
#include "solve/core/result.h"

/* Where several apply, the largest wins. */
typedef enum {
    EXIT_SOLVED = 0,
    EXIT_STOPPED = 1, /* early, or diverged; the best result so far was printed */
    EXIT_BAD = 2,     /* input, usage, or output that could not be written */
} ExitStatus;

/* The texts are not yet translated. */
typedef struct {
    const char *name;
    CommandId id;
    const char *operands;
    const char *summary;
    const char *description;
    const char *example;
    ExitStatus (*run)(const Arguments *arguments);
} Command;

extern const Command batch_command;
extern const Command compare_command;
extern const Command degrees_command;
extern const Command experiment_command;
extern const Command generate_command;
extern const Command reduce_command;
extern const Command roots_command;
extern const Command show_command;
extern const Command solve_command;

static inline ExitStatus exit_status_of(Status status)
{
    return status == STATUS_CONVERGED ? EXIT_SOLVED : EXIT_STOPPED;
}

static inline ExitStatus exit_status_worse(ExitStatus a, ExitStatus b)
{
    return MAX(a, b);
}
