/* Doubles to and from decimal text: exact, fast, and the same in every locale.
 *
 * A batch converts as many numbers as it does arithmetic, and the C library takes about ten times
 * too long for that. The libraries that are fast enough are all C++. */
#pragma once

#include <complex.h>
#include <glib.h>

enum {
    NUMBER_SIZE = 48
};

/* The fewest digits that read back exactly, as in JSON: 0.25, -3, 1.5e-7. `value` is finite,
 * and a zero has no sign.
 * Needs NUMBER_SIZE bytes, and returns the end of the text, which is not terminated. */
char *number_write(char *out, double value);
void number_append(GString *out, double value);

/* The integer that, times 10^`*exponent`, is that shortest decimal. It does not end in 0. */
gint64 number_shortest(double value, int *exponent);

/* From here up, most doubles are integers by accident. */
#define NUMBER_FIRST_LONG_INTEGER 1e15

/* A number if it is real, else as in 1-2i, with `unit` for the i. */
void number_append_complex(GString *out, double complex value, char unit);

/* Reads digits[.digits][e[±]digits], without a sign, correctly rounded. Returns where the number
 * ends, which is `text` if there is none. Too large a number gives infinity. */
const char *number_scan(const char *text, const char *end, double *value);

/* Whether a scanned number has neither overflowed nor vanished. */
gboolean number_is_in_range(const char *text, const char *end, double value);
