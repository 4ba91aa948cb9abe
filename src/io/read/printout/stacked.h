/* A formula that is printed on several rows, with raised powers, fraction bars and tall brackets:
 *
 *        2
 *     3 x    / x    \
 *     ---- + | - - 1|
 *      4     \ 2    / */
#pragma once

#include "io/base/characters.h"

enum {
    /* Enough for a fraction of fractions with powers. */
    MOST_STACKED_ROWS = 9
};

/* One character a column. All zeros at first. */
typedef struct {
    int height;
    GArray *rows[MOST_STACKED_ROWS]; /* of gunichar */
} Stacked;

void stacked_clear(Stacked *stacked);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Stacked, stacked_clear)

/* Makes `text` the rest of a row, from `column` on. */
void stacked_put(Stacked *stacked, int row, int column, Span text);
int stacked_width(const Stacked *stacked);

/* Whether a column holds a minus sign, beside which is a blank, and nothing else. */
gboolean stacked_has_minus(const Stacked *stacked, int column);

/* Whether `top` could be the first row of a formula and `below` its second. Quick. */
gboolean stacked_may_begin(Span top, Span below);

typedef struct {
    GString *text;
    int baseline;      /* the row of its signs */
    int powers;        /* these stay in their columns, as superscripts */
    int fractions;     /* these become ((a)/(b)), and move what follows */
    gboolean is_ruled; /* its baseline is one bar, which might also be a rule between two lines */
} Flattened;

/* The first `height` rows as one line, in `flat->text`. FALSE unless every character has its place
 * in one formula. */
gboolean stacked_flatten(const Stacked *stacked, int height, Flattened *flat);
