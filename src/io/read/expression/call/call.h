/* The functions with which other programs make a polynomial or a fraction: Poly(…), conv(…), tf(…).
 *
 *     arguments = bracket argument {"," argument} bracket
 *     argument  = [name "="] (value | word)
 *
 * An argument that its function does not use is refused. */
#pragma once

#include "io/read/expression/names.h"
#include "io/read/expression/value.h"

/* The function that the next tokens call, if they do. */
Function call_next_function(Parser *parser);

/* Takes over `receiver`, which is the p of p.diff(x), or NULL. NULL on failure. */
Value *parse_call(Parser *parser, Value *receiver);
