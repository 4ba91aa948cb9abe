/* Whether what a command printed is what a page of the manual shows. */
#pragma once

#include <glib.h>

/* Blanks, rules and empty lines are loose. Whole numbers must be equal, others agree to five
 * digits, and all below 10⁻⁹ match each other. A time such as "0.12 ms" matches any other.
 * "…" stands for any text within a line, and alone on a line for any lines. */
gboolean transcript_matches(const char *shown, const char *printed);
