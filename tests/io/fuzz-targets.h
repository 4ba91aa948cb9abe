/* One entry point for each parser. Each takes any bytes, and aborts if a promise is broken. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name;
    void (*run)(const char *data, gsize size);
    gboolean is_binary;
} FuzzTarget;

/* Ends with a NULL name. */
extern const FuzzTarget fuzz_targets[];
