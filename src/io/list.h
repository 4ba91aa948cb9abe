/* The grammar of lists:
 *
 *     list = bracket row {(";" | line end) row} bracket ["'"]
 *     row  = value {["," | blank] value}
 *
 * Whether a blank parts two entries, and whether a comma is a decimal mark, depends on the whole
 * list, so each is surveyed before it is read. */
#pragma once

#include "io/value.h"

/* Whether the next token opens a list, and not a bracketed sum. */
gboolean list_is_next(Parser *parser);
Value *parse_list(Parser *parser);

/* The same for numbers without brackets, up to the end of the line. */
gboolean list_is_bare_next(Parser *parser);
Value *parse_bare_list(Parser *parser);

/* The same, with every number multiplied by `scale` before it is rounded. */
Value *parse_scaled_list(Parser *parser, WideNumber scale);
