/* Writes a polynomial as a sum of terms, in a style that says how its parts look. */
#pragma once

#include "io/base/notation/coefficient.h"

void terms_append_number(GString *out, double complex value, const TermStyle *style);

/* Beyond `max_terms` terms (0: no limit) the middle ones become "…". */
char *terms_to_text(const Poly *p, const char *variable, int max_terms, const TermStyle *style);

/* From the highest power. */
char *terms_to_list(const Poly *p, const char *open, const char *separator, const char *close,
                    const TermStyle *style);

/* ASCII, with all that is known of the numbers. */
extern const TermStyle plain_style;
