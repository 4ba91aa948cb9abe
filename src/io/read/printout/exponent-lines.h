/* Powers that are printed on a line of their own, as NumPy, SymPy, Maple and Mathematica do:
 *
 *        2
 *     1 x - 3 x + 2 */
#pragma once

#include "io/base/characters.h"

/* The text with such powers as superscripts, each in its old column, and their lines left empty.
 * NULL if there are none. */
GString *exponent_lines_merge(Span text);

#define raised_powers_lower exponent_lines_merge
