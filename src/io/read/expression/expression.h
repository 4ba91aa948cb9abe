/* The grammar of expressions:
 *
 *     sum     = term {("+" | "-") term}
 *     term    = product ["±" product ["%"]]
 *     product = factor {["*" | "/"] factor}
 *     factor  = {"+" | "-"} primary ["^" {"+" | "-"} primary | superscript]
 *
 * Without a sign between them two factors are multiplied, from the left: 1/2x is x/2. */
#pragma once

#include "io/read/expression/arithmetic/operand.h"

/* `sum` starts as zero, and is the caller's to clear in any case. */
gboolean parse_sum(Parser *parser, Operand *sum);

/* Whether the next token begins a number such as (3) or [3] that ends the line. */
gboolean expression_at_equation_number(const Parser *parser);
