/* What may stand before a polynomial: a number in an enumeration, and a label. */
#pragma once

#include "io/read/expression/token.h"

typedef struct {
    char *name; /* may be NULL */
    Span place;
    char key[TOKEN_NAME_SIZE];      /* the name as a token, if it is one */
    char variable[TOKEN_NAME_SIZE]; /* the x of f(x), or empty */
    gboolean is_maple;              /* it ends in := */
    gboolean has_colon;             /* it ends in a colon */
    const char *end;                /* where the value begins */
} Label;

void label_clear(Label *label);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Label, label_clear)

/* The label at the start of `text`; without one, `end` is that start. */
Label label_read(Span text);

/* The same, but it may also be the number of an output: "2:". */
Label label_read_entry(Span text);

/* One whose name was found in another way. Copies `name`. */
Label label_named(const char *name, Span place);

/* Lets a label that ends in a colon give a name to its value, as one with = does. */
void label_assign(Label *label);

/* The "f, g" of "f, g = …" or "[q, r] = …", if `text` begins so; else empty. An equals sign
 * follows. */
Span label_read_several(Span text);

/* Past the "2.", "2)", "(2)" or "2:" that a line begins with, and its blank; else NULL. */
const char *label_skip_ordinal(Span line, int *ordinal);
