/* A sum that is broken before a sign, as papers and Maple break it. */
#pragma once

#include "io/read/expression/value.h"

/* `before` with the next line added, or NULL if that line does not continue it. The parser may
 * then have moved, and its source may have failed. */
Poly *parse_continuation(Parser *parser, const Value *before);
