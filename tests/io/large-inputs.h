/* Inputs of any size, in each format, and one beyond each limit. */
#pragma once

#include <glib.h>

/* `head`, then `count` times `piece`, then `tail`. A # in the piece is its number, from 0. */
typedef struct {
    const char *name;
    const char *file_name;
    const char *head;
    const char *piece;
    int count;
    const char *tail;
    const char
        *limit; /* the figure or the fault that the refusal must name; NULL if it is to be read */
} LargeInput;

/* Each ends with a NULL name. */
extern const LargeInput inputs_at_limits[];
extern const LargeInput inputs_that_grow[];

GString *large_input_make(const LargeInput *input, int count);
