/* Making terms, reading them out, and the operations that cannot make them grow much. */
#include <mpfr.h> /* FLINT declares its conversions only after this. */

#include "io/read/expression/arithmetic/terms.h"

#include "io/base/number.h"

#include <flint/fmpz_vec.h>
#include <float.h>
#include <math.h>

enum {
    /* The words of the largest exact value that a polynomial keeps: 2 MiB. */
    MOST_KEPT_WORDS = 1 << 18
};

void terms_clear(Terms *p)
{
    fmpz_poly_clear(p->re);
    fmpz_poly_clear(p->im);
    fmpz_clear(p->denominator);
    *p = (Terms){0};
}

Terms terms_copy(const Terms *p)
{
    Terms copy = {
        .shift = p->shift, .is_rounded = p->is_rounded, .is_approximate = p->is_approximate};
    fmpz_poly_set(copy.re, p->re);
    fmpz_poly_set(copy.im, p->im);
    fmpz_set(copy.denominator, p->denominator);
    return copy;
}

Terms terms_ratio(long numerator, long denominator)
{
    Terms p = {0};
    fmpz_poly_set_si(p.re, numerator);
    fmpz_set_si(p.denominator, denominator);
    return p;
}

Terms terms_decimal(const fmpz_t mantissa, int exponent)
{
    Terms p = {0};
    if (fmpz_is_zero(mantissa))
        return p;
    fmpz_poly_set_fmpz(p.re, mantissa);
    fmpz_set_ui(p.denominator, 10);
    fmpz_pow_ui(p.denominator, p.denominator, ABS(exponent));
    if (exponent > 0) {
        fmpz_poly_scalar_mul_fmpz(p.re, p.re, p.denominator);
        fmpz_one(p.denominator);
    }
    return p;
}

Terms terms_pi(void)
{
    fmpz_t digits = {0};
    fmpz_set_str(digits, "314159265358979323846264338327950288419716939937510582097494", 10);
    Terms pi = terms_decimal(digits, -59);
    fmpz_clear(digits);
    pi.is_rounded = pi.is_approximate = TRUE;
    return pi;
}

Terms terms_from_exact(const ExactPoly *p)
{
    Terms terms = {0};
    fmpq_poly_get_numerator(terms.re, p->re);
    fmpq_poly_get_numerator(terms.im, p->im);
    fmpz_poly_scalar_mul_fmpz(terms.re, terms.re, p->im->den);
    fmpz_poly_scalar_mul_fmpz(terms.im, terms.im, p->re->den);
    fmpz_mul(terms.denominator, p->re->den, p->im->den);
    terms.shift = terms_lowest_power(&terms);
    fmpz_poly_shift_right(terms.re, terms.re, terms.shift);
    fmpz_poly_shift_right(terms.im, terms.im, terms.shift);
    return terms;
}

static void set_decimal(fmpz_poly_t to, gint64 mantissa, int exponent)
{
    fmpz_t number = {10};
    fmpz_pow_ui(number, number, exponent);
    fmpz_mul_si(number, number, mantissa);
    fmpz_poly_set_fmpz(to, number);
    fmpz_clear(number);
}

Terms terms_from_double(double complex value)
{
    int re_place, im_place;
    gint64 re = number_shortest(creal(value), &re_place);
    gint64 im = number_shortest(cimag(value), &im_place);
    int least = MIN(MIN(re_place, im_place), 0);
    Terms p = {.denominator = {10}};
    fmpz_pow_ui(p.denominator, p.denominator, -least);
    set_decimal(p.re, re, re_place - least);
    set_decimal(p.im, im, im_place - least);
    return p;
}

gboolean terms_is_zero(const Terms *p)
{
    return p->re->length == 0 && p->im->length == 0;
}

int terms_degree(const Terms *p)
{
    return terms_is_zero(p) ? 0 : p->shift + (int)MAX(p->re->length, p->im->length) - 1;
}

static const fmpz *entry(const fmpz_poly_t part, long index)
{
    static const fmpz zero = 0;
    return index >= 0 && index < part->length ? part->coeffs + index : &zero;
}

int terms_lowest_power(const Terms *p)
{
    if (terms_is_zero(p))
        return 0;
    int index = 0;
    while (fmpz_is_zero(entry(p->re, index)) && fmpz_is_zero(entry(p->im, index)))
        index++;
    return p->shift + index;
}

gboolean terms_is_unit(const Terms *p)
{
    return p->re->length + p->im->length == 1 && fmpz_is_one(p->denominator) &&
           fmpz_is_pm1(p->re->length ? p->re->coeffs : p->im->coeffs);
}

Terms terms_coefficient(const Terms *p, int power)
{
    Terms constant = {.is_rounded = p->is_rounded, .is_approximate = p->is_approximate};
    fmpz_poly_set_fmpz(constant.re, entry(p->re, power - p->shift));
    fmpz_poly_set_fmpz(constant.im, entry(p->im, power - p->shift));
    fmpz_set(constant.denominator, p->denominator);
    return constant;
}

static double nearest_double(const fmpz_t above, const fmpz_t below)
{
    if (fmpz_is_zero(above))
        return 0;
    if (fmpz_bits(above) <= DBL_MANT_DIG && fmpz_bits(below) <= DBL_MANT_DIG)
        return fmpz_get_d(above) / fmpz_get_d(below);
    /* A subnormal number has fewer bits, and must not be rounded twice. */
    MPFR_DECL_INIT(rounded, DBL_MANT_DIG);
    const fmpq quotient = {*above, *below};
    int error = fmpq_get_mpfr(rounded, &quotient, MPFR_RNDN);
    if (mpfr_get_exp(rounded) < DBL_MIN_EXP && error != 0 && mpfr_min_prec(rounded) < DBL_MANT_DIG)
        (error > 0 ? mpfr_nextbelow : mpfr_nextabove)(rounded);
    double value = mpfr_get_d(rounded, MPFR_RNDN);
    return value == 0 ? INFINITY : value;
}

double complex terms_value(const Terms *p, int power)
{
    return __builtin_complex(nearest_double(entry(p->re, power - p->shift), p->denominator),
                             nearest_double(entry(p->im, power - p->shift), p->denominator));
}

gint64 terms_words(const Terms *p)
{
    gint64 words = fmpz_bits(p->denominator) / FLINT_BITS;
    for (long k = 0; k < MAX(p->re->length, p->im->length); k++)
        words += (fmpz_bits(entry(p->re, k)) + fmpz_bits(entry(p->im, k))) / FLINT_BITS;
    return words;
}

static void set_rational(fmpq_poly_t to, const fmpz_poly_t part, const Terms *p)
{
    if (part->length == 0)
        return;
    fmpq_poly_set_fmpz_poly(to, part);
    fmpq_poly_scalar_div_fmpz(to, to, p->denominator);
    (p->shift < 0 ? fmpq_poly_shift_right : fmpq_poly_shift_left)(to, to, ABS(p->shift));
}

ExactPoly *terms_to_exact(const Terms *p)
{
    if (terms_words(p) > MOST_KEPT_WORDS)
        return NULL;
    ExactPoly *exact = exact_new();
    set_rational(exact->re, p->re, p);
    set_rational(exact->im, p->im, p);
    return exact;
}

void terms_negate(Terms *p)
{
    fmpz_poly_neg(p->re, p->re);
    fmpz_poly_neg(p->im, p->im);
}

void terms_times_i(Terms *p)
{
    fmpz_poly_swap(p->re, p->im);
    fmpz_poly_neg(p->re, p->re);
}

void terms_differentiate(Terms *p)
{
    fmpz_poly_struct *parts[] = {p->re, p->im};
    for (int k = 0; k < 2; k++) {
        for (long j = 0; j < parts[k]->length; j++)
            fmpz_mul_si(parts[k]->coeffs + j, parts[k]->coeffs + j, p->shift + j);
        _fmpz_poly_normalise(parts[k]);
        if (p->shift == 0)
            fmpz_poly_shift_right(parts[k], parts[k], 1);
    }
    p->shift -= p->shift != 0;
}

void terms_to_sizes(Terms *p)
{
    fmpz_poly_scalar_abs(p->re, p->re);
    fmpz_poly_scalar_abs(p->im, p->im);
    fmpz_poly_add(p->re, p->re, p->im);
    fmpz_poly_zero(p->im);
}

void terms_invert(Terms *p)
{
    int power = terms_degree(p);
    g_auto(Terms) old = terms_coefficient(p, power);
    const fmpz *re = entry(old.re, 0), *im = entry(old.im, 0);
    p->shift = -power;
    if (fmpz_is_zero(im)) {
        fmpz_poly_set_si(p->re, fmpz_sgn(re));
        fmpz_abs(p->denominator, re);
    } else {
        fmpz_poly_set(p->re, old.re);
        fmpz_poly_neg(p->im, old.im);
        fmpz_mul(p->denominator, re, re);
        fmpz_addmul(p->denominator, im, im);
    }
    fmpz_poly_scalar_mul_fmpz(p->re, p->re, old.denominator);
    fmpz_poly_scalar_mul_fmpz(p->im, p->im, old.denominator);
}
