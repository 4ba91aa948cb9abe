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

/* The statements `within` a part of the source's text. With `skips_titles`, lines of words and
 * of a session's commands are passed over. NULL on failure. */
GPtrArray *statements_read(Source *source, Span within, gboolean skips_titles);
