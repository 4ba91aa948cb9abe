/* Writes a polynomial as a sum of terms, in a style that says how its parts look. */
#pragma once

#include "poly/poly.h"

typedef struct TermStyle TermStyle;

struct TermStyle {
    const char *minus;
    const char *times;   /* between a coefficient and the variable */
    const char *spacing; /* around the sign inside a complex number */
    int digits;          /* for append_size */
    void (*append_size)(GString *out, double size, int digits);
    void (*append_power)(GString *out, int power);
};

void terms_append_number(GString *out, double complex value, const TermStyle *style);

/* Beyond `max_terms` terms (0: no limit) the middle ones become "…". */
char *terms_to_text(const Poly *p, const char *variable, int max_terms, const TermStyle *style);
