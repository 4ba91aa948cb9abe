/* Input for the tests of the window. */
#pragma once

#include <glib.h>

/* Two cubics with the common factor x² − 3x + 2. */
#define FIRST_CUBIC "(x - 1)(x - 2)(x + 4)"
#define SECOND_CUBIC "1 -2 -1 2"
#define COMMON_QUADRATIC "H(x) = x² − 3x + 2"

/* `count` lines, each a list of seeded random coefficients. */
char *sample_lists(int count, int degree);

/* A document of such lists. `settings` are more members of its JSON object. */
char *sample_document(int count, int degree, const char *settings);

/* One that does not start by itself, and then iterates until it is stopped. */
char *sample_endless_document(int degree);
