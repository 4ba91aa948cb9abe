/* Writes the coefficients of a polynomial with what is known of them: an exact value as a fraction,
 * the zeros that were shown, and a stated uncertainty. */
#pragma once

#include "poly/poly.h"

/* Which powers are written, and from which end. All zeros are the usual way. */
typedef struct {
    int lowering; /* the polynomial is divided by this power, as in 1 − 0.5z⁻¹ */
    gboolean ascending;
} TermOrder;

/* How the parts of a number and of a term look. */
typedef struct {
    const char *minus;
    const char *times;   /* between a coefficient and the variable */
    const char *spacing; /* around the sign inside a complex number */
    int digits;          /* significant ones, for append_size; 0 for all */
    void (*append_size)(GString *out, double size, int digits);
    void (*append_power)(GString *out, int power);
    const char *fraction;   /* a format for numerator, unit and denominator; NULL for decimals */
    const char *plus_minus; /* NULL to leave uncertainties out */
    const char *unit;       /* NULL for i */
    gboolean pads;          /* write 2.50 if that is what was read */
    TermOrder order;
    gboolean always_fractions; /* for an exact value, even where a decimal would do */
} TermStyle;

/* The decisions that hold for all coefficients of one polynomial. */
typedef struct {
    const Poly *p;
    const TermStyle *style;
    gboolean as_fractions;
    int digits;
    Digits padding; /* all zeros for none */
} CoefficientForm;

/* Whether it has an exact value that the shortest decimals of its doubles do not read back as. */
gboolean decimals_lose_exactness(const Poly *p);

CoefficientForm coefficient_form(const Poly *p, const TermStyle *style);

/* Of a power from 0 to the degree. With `unsigned_part`, one that is real or imaginary is written
 * without its sign. */
void coefficient_append(GString *out, const CoefficientForm *form, int power,
                        gboolean unsigned_part);

/* Whether it is written with its uncertainty. */
gboolean coefficient_is_uncertain(const CoefficientForm *form, int power);
