/* Lines of bare numbers, as MATLAB, Octave, Julia and R print an array: perhaps under a common
 * scale factor, in blocks headed "Columns 1 through 8" or "[,1] [,2]", or after "[1]". */
#pragma once

#include "io/read/expression/value.h"

/* Whether the next token begins the heading of an array, or, if it `begins_line`, a line of bare
 * numbers. */
gboolean printout_is_next(Parser *parser, gboolean begins_line);

/* A list or a matrix. Without a label, several may follow each other with no gap. NULL on failure.
 */
Value *parse_printout(Parser *parser, gboolean has_label);
