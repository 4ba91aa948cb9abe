/* The grammar of lists:
 *
 *     list = bracket row {(";" | line end) row} bracket ["'"]
 *     row  = value {["," | blank] value}
 *
 * Whether a blank parts two entries, and whether a comma is a decimal mark, depends on the whole
 * list, so each is looked over before it is read. */
#pragma once

#include "io/read/expression/value.h"

/* Whether the next token opens a list, and not a bracketed sum. */
gboolean list_is_next(Parser *parser);
Value *parse_list(Parser *parser);

/* Whether the next tokens are complex numbers as Octave saves them: (1,0) (0,2). */
gboolean list_is_at_pairs(Parser *parser);

/* Numbers without brackets, up to the end of the line. */
gboolean list_is_bare_next(Parser *parser);
Value *parse_bare_list(Parser *parser);

/* The same, with every number multiplied by `scale`, a power of ten, before it is rounded. */
Value *parse_scaled_list(Parser *parser, double scale);
