/* The grammar of a text:
 *
 *     text      = {line}
 *     line      = [prompt] (caption | title | statement {(";" | ",") statement})
 *     statement = [label] (value ["=" value] | printout) | command
 *
 * A label may stand on a line above its value. Whatever fits none of these stops the reading. */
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

/* The statements `within` a part of the source's text. Only `is_document` lets it hold titles and
 * commands. NULL on failure. */
GPtrArray *statements_read(Source *source, Span within, gboolean is_document);

/* The variables of a file that Octave has saved as text. NULL on failure. */
gboolean octave_text_is_likely(Span text);
GPtrArray *octave_text_read(Source *source);
