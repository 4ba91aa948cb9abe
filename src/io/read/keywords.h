/* What the words around the numbers mean: titles, column headings, and remarks on the order. */
#pragma once

#include "io/base/characters.h"
#include "io/read/row.h"

/* Whether a line is words, and not a polynomial with a mistake in it. */
gboolean prose_is_title(Span line);

/* NaN, inf, n/a, #DIV/0! and their like. */
gboolean prose_is_missing_value(Span cell);

/* The name of a row that sums up the others. */
gboolean prose_is_total(Span cell);

typedef enum {
    HEADING_OTHER,
    HEADING_POWER,    /* x^2, s, constant, degree 2 */
    HEADING_INDEXED,  /* a2, coeff_2: the power by one custom, the position by another */
    HEADING_POSITION, /* V1, Column 2, A: what a program calls a column that has no name */
    HEADING_POWERS,   /* stands over powers */
    HEADING_COUNTER,  /* stands over 0, 1, 2 or 1, 2, 3 */
    HEADING_NAMES,
    HEADING_REAL,
    HEADING_IMAGINARY,
} HeadingKind;

typedef struct {
    HeadingKind kind;
    int number;       /* the power or the index */
    gboolean is_sure; /* FALSE for a lone letter or p1, which may also be a name */
} Heading;

Heading prose_heading(Span cell);

typedef enum {
    REMARK_NONE,
    REMARK_DESCENDING,
    REMARK_ASCENDING,
    REMARK_UNCLEAR, /* speaks of both orders, or denies one */
} Remark;

/* What a comment or a title says about the order of the coefficients. */
Remark prose_order(Span text);

/* What a command of another program says about the order of its output. */
Remark prose_order_of_command(Span line);
