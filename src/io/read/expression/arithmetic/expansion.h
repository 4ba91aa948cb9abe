/* A polynomial that is being multiplied out, with the digits and the uncertainties of the numbers
 * that go into it. Operations change `p`, and fail at `place`. */
#pragma once

#include "io/read/expression/arithmetic/terms.h"
#include "io/read/expression/number/numbers.h"

/* All zeros are the zero polynomial. */
typedef struct {
    Terms terms;
    Digits digits;
    gboolean is_computed; /* its coefficients are not the numbers that were written */
    /* NULL if none is stated. The real parts are the uncertainties, to first order and at their
     * worst; the imaginary parts are positive where one is stated. */
    Terms *uncertainties;
} Expansion;

void expansion_clear(Expansion *p);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Expansion, expansion_clear)

Expansion expansion_copy(const Expansion *p);

/* Leaves zero behind. */
Expansion expansion_steal(Expansion *p);

/* A factor that nobody wrote, and that so has no digits. */
Expansion expansion_ratio(long numerator, long denominator);
Expansion expansion_variable(void);
Expansion expansion_from_number(const Number *number);

/* These add to `p`. `numbers` are the coefficients of the powers 0, 1, 2… if `step` is 1, and of
 * those down to 0 if it is -1. */
gboolean expansion_add_numbers(Source *source, Span place, Expansion *p, const Number *numbers,
                               int count, int step);
gboolean expansion_add_poly(Source *source, Span place, Expansion *p, const Poly *q);

void expansion_negate(Expansion *p);
void expansion_differentiate(Expansion *p);

/* Multiplies by a power of the variable. */
void expansion_shift(Expansion *p, int power);

/* Adds the single term `uncertainty` to the uncertainty of its power, which is `power`. */
gboolean expansion_add_uncertainty(Source *source, Span place, Expansion *p,
                                   const Terms *uncertainty, int power);

gboolean expansion_add(Source *source, Span place, Expansion *p, const Expansion *q);

/* `q` may be `p`. */
gboolean expansion_multiply(Source *source, Span place, Expansion *p, const Expansion *q);
gboolean expansion_raise(Source *source, Span place, Expansion *p, int exponent);

/* Factors that wait to be multiplied in a balanced order, which makes a long product far cheaper.
 * All zeros are none. */
typedef struct {
    GArray *waiting; /* of Expansion, each at least twice as long as the next */
    int count;
} Factors;

void factors_clear(Factors *factors);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Factors, factors_clear)

/* Multiplies `p` by `factor`, which it uses up, now or in factors_finish(). */
gboolean factors_add(Source *source, Span place, Factors *factors, Expansion *p, Expansion *factor);
gboolean factors_finish(Source *source, Span place, Factors *factors, Expansion *p);

/* Of a single term. Fails for zero. */
gboolean expansion_invert(Source *source, Span place, Expansion *p);

/* These round once, and fail where a coefficient leaves the range of doubles. The first needs
 * `p` to have no negative powers. */
Poly *expansion_to_poly(Source *source, Span place, const Expansion *p);
gboolean expansion_to_number(Source *source, Span place, const Expansion *p, int power,
                             Number *number);
