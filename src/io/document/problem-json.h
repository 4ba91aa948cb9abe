/* Problems and documents as JSON. Safe on many threads. */
#pragma once

#include "io/document/settings.h"
#include "io/read/row.h"

/* One line of a batch: adds its polynomials to `problem`, and lets its keys override `problem` and
 * `options`. `*name` is set, to NULL if the line has none, even on failure. */
gboolean problem_read_json(const char *line, gsize length, Order order, char **name,
                           Problem *problem, Options *options, GError **error);

/* A .gpgcd file: the name and text of each PolyRow, and every setting, present or not.
 * To open one, use read_file() with `for_editing`; its format is then FORMAT_DOCUMENT. */
GString *document_write(const GPtrArray *rows, const Settings *settings);
