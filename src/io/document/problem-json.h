/* Problems and documents as JSON. Safe on many threads. */
#pragma once

#include "io/read/read.h"

typedef struct {
    char *name;      /* each may be NULL, and is the caller's to free */
    char *warning;   /* sentences on keys that are likely mistyped */
    int passed_over; /* how many keys were not known */
} BatchLine;

/* One line of a batch: adds its polynomials to `problem`, and lets its keys override `problem` and
 * `options`. Of `read_options` the order and the basis count. `about` is set even on failure. */
gboolean batch_line_read(const char *line, gsize length, const ReadOptions *read_options,
                         BatchLine *about, Problem *problem, Options *options, GError **error);

/* The same for a caller that wants only the name. */
gboolean problem_read_json(const char *line, gsize length, Order order, char **name,
                           Problem *problem, Options *options, GError **error);

/* A .gpgcd file: the name and text of each PolyRow, and every setting, present or not.
 * To open one, use read_file() with `for_editing`; its format is then FORMAT_DOCUMENT. */
GString *document_write(const GPtrArray *rows, const Settings *settings);
