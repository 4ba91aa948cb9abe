/* The grammar of expressions:
 *
 *     sum     = term {("+" | "-") term}
 *     term    = factor {["*" | "/"] factor}
 *     factor  = {"+" | "-"} primary ["^" {"+" | "-"} primary | superscript]
 *     primary = number | name | bracketed sum | function "(" sum {"," sum} ")" | \frac{sum}{sum}
 *
 * Without a sign between them two factors are multiplied, from the left: 1/2x is x/2. */
#pragma once

#include "io/read/expression/parser.h"

/* `sum` starts as zero, and is the caller's to clear in any case. */
gboolean parse_sum(Parser *parser, WidePoly *sum);

/* Rounds once. NULL if a coefficient overflows. */
Poly *expression_round(Parser *parser, const WidePoly *p, Span place);

/* Multiplies `p` by `q`, within the limits. */
gboolean expression_multiply(Parser *parser, WidePoly *p, const WidePoly *q, Span place);

/* Whether the next token begins a number such as (3) that ends the line. */
gboolean expression_at_equation_number(const Parser *parser);
