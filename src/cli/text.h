/* The words and numbers that the commands print for people. */
#pragma once

#include "cli/arguments.h"
#include "solve/result.h"

/* For distances and other figures whose later digits tell a reader nothing. */
enum {
    FEW_DIGITS = 3
};

void text_add_line(GString *out, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* In the notation that was asked for, or else typeset and rounded. Then beyond `max_terms` terms
 * (0: no limit) it is shortened, unless --full was given. */
char *text_of_poly(const Poly *p, const char *variable, const Arguments *arguments, int max_terms);

/* Rounded down, so that it is still a bound. */
char *text_of_lower_bound(double bound);

char *text_of_seconds(double seconds);

/* Translated, and short enough for a table. */
const char *text_of_status(Status status);
const char *text_of_method(Method method, gboolean as_published);
