/* A look ahead over a list, to learn what parts its entries. */
#pragma once

#include "io/read/expression/parser.h"

typedef struct {
    const char *end;        /* where a list without brackets stops */
    gboolean has_variable;  /* or any other name that is not a number */
    gboolean has_free_name; /* one that is neither assigned nor a function */
    gboolean has_quotient;  /* by a bracket or a name */
    gboolean has_over;      /* it is TeX's {a \over b} */
    gboolean has_list;      /* nested */
    gboolean has_point;
    gboolean has_chain; /* 1,2,3 */
    int tight_commas;   /* between digits */
    int loose_commas;
    int semicolons;
    int gaps; /* blanks between what could be two entries */
    int line_ends;
} Lookahead;

/* From the next token: over the bracket that it opens, or else to the end of the statement. It may
 * stop early once it has met a variable or a list. */
Lookahead lookahead_bracket(Parser *parser);
Lookahead lookahead_bare(Parser *parser);

gboolean lookahead_has_decimal_commas(const Lookahead *seen, gboolean bracketed, Decimal option);
