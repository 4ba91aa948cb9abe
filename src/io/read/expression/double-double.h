/* Numbers and polynomials with about 31 digits, in which expressions are multiplied out. */
#pragma once

#include "poly/poly.h"

/* high + low, where `high` is the nearest double. */
typedef struct {
    double high;
    double low;
} WideReal;

typedef struct {
    WideReal re;
    WideReal im;
} WideNumber;

/* The integer of `count` ASCII digits times 10^exponent, whose nearest double is `nearest`. */
WideReal wide_from_decimal(const char *digits, int count, int exponent, double nearest);
WideNumber wide_from_complex(double complex value);
double complex wide_round(WideNumber value);
WideNumber wide_multiply(WideNumber a, WideNumber b);
WideNumber wide_divide(WideNumber a, WideNumber b);
WideNumber wide_sqrt(WideNumber a);

/* A single term needs no memory, so a long sum takes time in proportion to its text.
 * All zeros are the zero polynomial, whose degree here is 0. */
typedef struct {
    int degree;
    WideNumber term;   /* the coefficient of a single term */
    WideNumber *dense; /* else all of them, ascending */
    int capacity;
} WidePoly;

void wide_poly_clear(WidePoly *p);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WidePoly, wide_poly_clear)

WidePoly wide_poly_from(const Poly *p);
Poly *wide_poly_round(const WidePoly *p);
WideNumber wide_poly_leading(const WidePoly *p);
gboolean wide_poly_is_zero(const WidePoly *p);

/* What an operation on `p` costs: 1 for a single term. */
int wide_poly_size(const WidePoly *p);

/* These change `p`. */
void wide_poly_negate(WidePoly *p);
void wide_poly_add(WidePoly *p, const WidePoly *q);
void wide_poly_divide(WidePoly *p, WideNumber divisor);

/* FALSE if the leading coefficient leaves the range of doubles. `q` may be `p`. */
gboolean wide_poly_multiply(WidePoly *p, const WidePoly *q);
