/* The grammar of a text:
 *
 *     text      = {statement (line end | ";" | "," | ":")}
 *     statement = [label] value ["=" value] */
#pragma once

#include "io/read/expression/value.h"

typedef struct {
    char *name; /* may be NULL */
    Value *value;
    gboolean is_parameter; /* n = 3: a number with a name */
} Statement;

/* An empty array that owns the statements added to it. */
GPtrArray *statement_array_new(void);

/* Copies `name`, which may be NULL, and takes over `value`. */
Statement *statement_array_add(GPtrArray *statements, const char *name, Value *value);

/* Chooses among the statements by the source's options, and adds them as rows of its reading. */
gboolean statements_add_rows(Source *source, GPtrArray *statements);

/* The statements `within` a part of the source's text. With `skips_titles`, lines of words and
 * of a session's commands are passed over. NULL on failure. */
GPtrArray *statements_read(Source *source, Span within, gboolean skips_titles);
