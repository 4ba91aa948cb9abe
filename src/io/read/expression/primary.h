/* What the operators of an expression work on:
 *
 *     primary = atom {"'" | ".'" | "[::-1]" | "." function arguments | exponent}
 *     atom    = number ["(" digits ")"] | name | list | string | function arguments
 *             | bracket sum ["\over" sum] bracket | "\frac" atom atom | "√" atom */
#pragma once

#include "io/read/expression/arithmetic/operand.h"

/* `p` starts as zero, and is the caller's to clear in any case. */
gboolean parse_primary(Parser *parser, Operand *p);

/* The same, where the next token is a number. */
gboolean parse_number(Parser *parser, Operand *p);
