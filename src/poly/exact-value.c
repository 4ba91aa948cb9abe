/* Evaluating an exact polynomial, with as many digits as its cancellation needs. */
#include <mpfr.h> /* FLINT declares its conversions only after this. */

#include "poly/exact.h"

#include <float.h>

/* Beside a double's own, enough for roots as crowded as Wilkinson's or Chebyshev's. */
enum {
    BASE_BITS = 128,
    BITS_PER_DEGREE = 4,
};

typedef struct {
    mpfr_t re;
    mpfr_t im;
} Number;

static void set_part(mpfr_t to, const fmpq_poly_t p, int power)
{
    const fmpq quotient = {power < p->length ? p->coeffs[power] : 0, *p->den};
    fmpq_get_mpfr(to, &quotient, MPFR_RNDN);
}

/* w = w·z + term */
static void horner_step(Number *w, const Number *z, const Number *term, mpfr_t spare)
{
    mpfr_fmms(spare, w->re, z->re, w->im, z->im, MPFR_RNDN);
    mpfr_fmma(w->im, w->re, z->im, w->im, z->re, MPFR_RNDN);
    mpfr_add(w->re, spare, term->re, MPFR_RNDN);
    mpfr_add(w->im, w->im, term->im, MPFR_RNDN);
}

static long double complex scaled_down(Number *w, long exponent)
{
    mpfr_div_2si(w->re, w->re, exponent, MPFR_RNDN);
    mpfr_div_2si(w->im, w->im, exponent, MPFR_RNDN);
    return mpfr_get_ld(w->re, MPFR_RNDN) + I * mpfr_get_ld(w->im, MPFR_RNDN);
}

double complex exact_newton_correction(const ExactPoly *p, double complex at)
{
    exact_use_thread();
    int degree = exact_degree(p);
    Number z;
    Number value;
    Number slope;
    Number term;
    mpfr_t spare;
    mpfr_inits2(DBL_MANT_DIG, z.re, z.im, NULL);
    mpfr_inits2(BASE_BITS + BITS_PER_DEGREE * degree, value.re, value.im, slope.re, slope.im,
                term.re, term.im, spare, NULL);
    mpfr_set_d(z.re, creal(at), MPFR_RNDN);
    mpfr_set_d(z.im, cimag(at), MPFR_RNDN);
    mpfr_ptr zeros[] = {value.re, value.im, slope.re, slope.im};
    for (guint k = 0; k < G_N_ELEMENTS(zeros); k++)
        mpfr_set_zero(zeros[k], 1);
    for (int j = degree; j >= 0; j--) {
        set_part(term.re, p->re, j);
        set_part(term.im, p->im, j);
        horner_step(&slope, &z, &value, spare);
        horner_step(&value, &z, &term, spare);
    }
    mpfr_hypot(spare, slope.re, slope.im, MPFR_RNDN);
    long exponent = mpfr_regular_p(spare) ? mpfr_get_exp(spare) : 0;
    long double complex correction = scaled_down(&value, exponent) / scaled_down(&slope, exponent);
    mpfr_clears(z.re, z.im, value.re, value.im, slope.re, slope.im, term.re, term.im, spare, NULL);
    return (double complex)correction;
}
