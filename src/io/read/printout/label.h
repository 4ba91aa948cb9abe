/* What may stand before a polynomial: a prompt, a number in an enumeration, and a label. */
#pragma once

#include "io/read/expression/token.h"

typedef struct {
    char *name;                     /* may be NULL */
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

/* Past ">>", "In[1]:=", a bullet and their like, or else the start of the line. A prompt of output,
 * such as "Out[1]=", is not a command. */
const char *label_skip_prompt(Span line, gboolean *is_command);

/* Past "2.", "2)" or "(2)" and its blank, if that number is `ordinal`; else NULL. */
const char *label_skip_ordinal(Span line, int ordinal);

/* Whether a line only prepares a session: "syms x", "import numpy", "s = tf('s')". */
gboolean label_is_preamble(Span line);
