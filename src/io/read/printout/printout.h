/* Lines of bare numbers, as MATLAB, Octave and Julia print an array: perhaps under a common scale
 * factor, and in blocks headed "Columns 1 through 8". */
#pragma once

#include "io/read/expression/value.h"

/* Whether a line is a scale factor or heads a block of columns. */
gboolean printout_is_heading(Span line);

/* Whether the next token begins such a heading, or, if it `begins_line`, a line of bare numbers. */
gboolean printout_is_next(Parser *parser, gboolean begins_line);

/* A list or a matrix. NULL on failure. */
Value *parse_printout(Parser *parser);
