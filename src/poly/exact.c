/* Arithmetic over ℚ(i) on two rational polynomials, and the way to and from doubles. */
#include <mpfr.h> /* FLINT declares its conversions only after this. */

#include "poly/exact.h"

#include "poly/decimal.h"

#include <float.h>
#include <math.h>

static void leave_thread(gpointer unused)
{
    flint_cleanup();
}

void exact_use_thread(void)
{
    static GPrivate used = G_PRIVATE_INIT(leave_thread);
    g_private_set(&used, &used);
}

ExactPoly *exact_new(void)
{
    exact_use_thread();
    ExactPoly *p = g_new(ExactPoly, 1);
    fmpq_poly_init(p->re);
    fmpq_poly_init(p->im);
    return p;
}

ExactPoly *exact_copy(const ExactPoly *p)
{
    ExactPoly *copy = exact_new();
    fmpq_poly_set(copy->re, p->re);
    fmpq_poly_set(copy->im, p->im);
    return copy;
}

void exact_free(ExactPoly *p)
{
    if (!p)
        return;
    exact_use_thread();
    fmpq_poly_clear(p->re);
    fmpq_poly_clear(p->im);
    g_free(p);
}

int exact_degree(const ExactPoly *p)
{
    return (int)MAX(fmpq_poly_degree(p->re), fmpq_poly_degree(p->im));
}

gboolean exact_is_real(const ExactPoly *p)
{
    return fmpq_poly_is_zero(p->im);
}

gboolean exact_equal(const ExactPoly *p, const ExactPoly *q)
{
    return fmpq_poly_equal(p->re, q->re) && fmpq_poly_equal(p->im, q->im);
}

static long bits_of(const fmpq_poly_t p)
{
    long numerator = 0;
    for (long j = 0; j < p->length; j++)
        numerator = MAX(numerator, (long)fmpz_bits(p->coeffs + j));
    return numerator + (long)fmpz_bits(p->den);
}

long exact_bits(const ExactPoly *p)
{
    return bits_of(p->re) + (exact_is_real(p) ? 0 : bits_of(p->im));
}

void exact_multiply(ExactPoly *to, const ExactPoly *p, const ExactPoly *q)
{
    g_autoptr(ExactPoly) mixed = exact_new();
    fmpq_poly_mul(mixed->re, p->im, q->im);
    fmpq_poly_mul(mixed->im, p->im, q->re);
    fmpq_poly_mul(to->im, p->re, q->im);
    fmpq_poly_mul(to->re, p->re, q->re);
    fmpq_poly_sub(to->re, to->re, mixed->re);
    fmpq_poly_add(to->im, to->im, mixed->im);
}

void exact_divide_by_coefficient(ExactPoly *p, const ExactPoly *q, int power)
{
    g_autoptr(ExactPoly) conjugate = exact_new();
    g_autoptr(ExactPoly) square = exact_new();
    fmpq_poly_get_slice(square->re, q->re, power, power + 1);
    fmpq_poly_get_slice(square->im, q->im, power, power + 1);
    fmpq_poly_shift_right(square->re, square->re, power);
    fmpq_poly_shift_right(square->im, square->im, power);
    if (!exact_is_real(square)) {
        fmpq_poly_set(conjugate->re, square->re);
        fmpq_poly_neg(conjugate->im, square->im);
        exact_multiply(square, square, conjugate);
        exact_multiply(p, p, conjugate);
    }
    fmpq_poly_div(p->re, p->re, square->re);
    fmpq_poly_div(p->im, p->im, square->re);
}

char *exact_coefficient_text(const ExactPoly *p, int power, gboolean imaginary)
{
    exact_use_thread();
    fmpq_t value;
    fmpq_init(value);
    fmpq_poly_get_coeff_fmpq(value, imaginary ? p->im : p->re, power);
    char *text = g_malloc(fmpz_sizeinbase(fmpq_numref(value), 10) +
                          fmpz_sizeinbase(fmpq_denref(value), 10) + 3);
    fmpq_get_str(text, 10, value);
    fmpq_clear(value);
    return text;
}

/* Clears `in_range` if the number is lost. */
static double round_coefficient(const fmpq_poly_t p, int power, gboolean *in_range)
{
    if (power >= p->length || fmpz_is_zero(p->coeffs + power))
        return 0;
    const fmpq quotient = {p->coeffs[power], *p->den};
    mpfr_t rounded;
    mpfr_init2(rounded, DBL_MANT_DIG);
    fmpq_get_mpfr(rounded, &quotient, MPFR_RNDN);
    double value = mpfr_get_d(rounded, MPFR_RNDN);
    mpfr_clear(rounded);
    *in_range &= value != 0 && isfinite(value);
    return value;
}

Poly *poly_from_exact(ExactPoly *exact)
{
    Poly *p = poly_new(exact_degree(exact));
    gboolean in_range = TRUE;
    for (int j = 0; j <= p->degree; j++) {
        double *parts = (double *)&p->coefficient[j];
        parts[0] = round_coefficient(exact->re, j, &in_range);
        parts[1] = round_coefficient(exact->im, j, &in_range);
    }
    p->precision.rounded = !in_range;
    if (in_range)
        p->precision.exact = exact;
    else
        exact_free(exact);
    return poly_trim(p);
}

/* `part` is 0 for the real parts and 1 for the imaginary ones. */
static void set_from_decimals(fmpq_poly_t to, const Poly *p, int part)
{
    g_autofree ShortestDecimal *decimals = g_new(ShortestDecimal, p->degree + 2);
    int least = 0;
    for (int j = 0; j <= p->degree; j++) {
        decimals[j] = shortest_decimal(((const double *)&p->coefficient[j])[part]);
        least = MIN(least, decimals[j].exponent);
    }
    fmpq_poly_fit_length(to, p->degree + 1);
    _fmpq_poly_set_length(to, p->degree + 1);
    for (int j = 0; j <= p->degree; j++) {
        fmpz_set_ui(to->coeffs + j, 10);
        fmpz_pow_ui(to->coeffs + j, to->coeffs + j, decimals[j].exponent - least);
        fmpz_mul_si(to->coeffs + j, to->coeffs + j, decimals[j].mantissa);
    }
    fmpz_set_ui(to->den, 10);
    fmpz_pow_ui(to->den, to->den, -least);
    _fmpq_poly_normalise(to);
    fmpq_poly_canonicalise(to);
}

ExactPoly *poly_to_exact(const Poly *p)
{
    if (!poly_is_exact(p))
        return NULL;
    if (p->precision.exact)
        return exact_copy(p->precision.exact);
    ExactPoly *exact = exact_new();
    set_from_decimals(exact->re, p, 0);
    set_from_decimals(exact->im, p, 1);
    return exact;
}
