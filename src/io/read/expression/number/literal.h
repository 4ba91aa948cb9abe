/* From the text of one constant to its Number. The text may lie anywhere, and a failure is not the
 * source's. Without a source, a fraction is rounded. */
#pragma once

#include "io/read/expression/number/numbers.h"

/* Any constant of the grammar, such as 1/3, 1+2i or 2.50 ± 0.02. */
gboolean number_read(Source *source, Span text, Number *number);

/* A plain decimal, perhaps with a sign, that has been scanned as `value`. */
Number number_from_decimal(Source *source, Span text, double value);

/* These read what `text` begins with, and return where that ends, or NULL. They give what the
 * grammar would, several times as fast. */

/* A decimal within the range of doubles, perhaps with a sign. */
const char *literal_scan_decimal(Span text, double *value);
const char *literal_take_decimal(Source *source, Span text, Number *number);

/* Also 1/3, 1.5-2i, 1.5 - 2i and (1.5-2j). */
const char *literal_take(Source *source, Span text, Number *number);
