/* Carries digits and uncertainties through the arithmetic. */
#include "config.h"

#include "io/read/expression/arithmetic/expansion.h"

#include "poly/decimal.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    /* Turning a double into terms or back, in the units of source_spend(). */
    WORK_PER_CONVERSION = 32,
    /* Below this degree, the order of a product makes no difference to its cost. */
    LONG_PRODUCT = 16,
    MANY_FACTORS = 1000,
    /* A coefficient takes as much memory as two words. */
    WORDS_PER_COEFFICIENT = 2,
};

static Terms *box(Terms terms)
{
    return g_memdup2(&terms, sizeof terms);
}

void expansion_clear(Expansion *p)
{
    terms_clear(&p->terms);
    if (p->uncertainties)
        terms_clear(p->uncertainties);
    g_free(p->uncertainties);
    *p = (Expansion){0};
}

Expansion expansion_copy(const Expansion *p)
{
    return (Expansion){terms_copy(&p->terms), p->digits, p->is_computed,
                       p->uncertainties ? box(terms_copy(p->uncertainties)) : NULL};
}

Expansion expansion_steal(Expansion *p)
{
    Expansion stolen = *p;
    *p = (Expansion){0};
    return stolen;
}

Expansion expansion_ratio(long numerator, long denominator)
{
    return (Expansion){terms_ratio(numerator, denominator)};
}

Expansion expansion_variable(void)
{
    Expansion x = expansion_ratio(1, 1);
    x.terms.shift = 1;
    return x;
}

Expansion expansion_from_number(const Number *number)
{
    Expansion p = {number->exact ? terms_copy(number->exact) : terms_from_double(number->value),
                   number_digits(number), number->is_computed};
    p.terms.is_approximate = number->is_unwieldy;
    p.terms.is_rounded = !number->is_unwieldy && !number_is_exact(number);
    if (number->has_uncertainty)
        p.uncertainties = box(terms_from_double(__builtin_complex(number->uncertainty, 1.0)));
    return p;
}

gboolean expansion_add_numbers(Source *source, Span place, Expansion *p, const Number *numbers,
                               int count, int step)
{
    for (int power = 0; power < count; power++) {
        const Number *number = &numbers[step > 0 ? power : count - 1 - power];
        if (number->value == 0 && !number->has_uncertainty)
            continue;
        g_auto(Expansion) term = expansion_from_number(number);
        expansion_shift(&term, power);
        if (!source_check_degree(source, place, power) ||
            !source_spend(source, place, WORK_PER_CONVERSION) ||
            !expansion_add(source, place, p, &term))
            return FALSE;
    }
    return TRUE;
}

gboolean expansion_add_poly(Source *source, Span place, Expansion *p, const Poly *q)
{
    const Precision *precision = &q->precision;
    if (!source_spend(source, place, (gint64)4 * (q->degree + 1)))
        return FALSE;
    if (precision->exact && !precision->uncertainties) {
        g_auto(Expansion) whole = {terms_from_exact(precision->exact), poly_digits(q)};
        return expansion_add(source, place, p, &whole);
    }
    g_autofree Number *numbers = g_new(Number, q->degree + 2);
    for (int j = 0; j <= q->degree; j++) {
        double uncertainty = precision->uncertainties ? precision->uncertainties[j] : -1;
        numbers[j] = (Number){q->coefficient[j],
                              precision->digits,
                              uncertainty,
                              .has_uncertainty = uncertainty >= 0,
                              .is_rounded = precision->rounded,
                              .is_unwieldy = precision->unwieldy};
    }
    g_auto(Expansion) whole = {0};
    if (!expansion_add_numbers(source, place, &whole, numbers, q->degree + 1, 1))
        return FALSE;
    if (precision->exact) {
        terms_clear(&whole.terms);
        whole.terms = terms_from_exact(precision->exact);
    }
    return expansion_add(source, place, p, &whole);
}

void expansion_negate(Expansion *p)
{
    terms_negate(&p->terms);
}

/* Unlike terms_to_sizes(), this keeps the two parts apart. */
static void drop_signs(Terms *uncertainties)
{
    fmpz_poly_scalar_abs(uncertainties->re, uncertainties->re);
    fmpz_poly_scalar_abs(uncertainties->im, uncertainties->im);
}

void expansion_differentiate(Expansion *p)
{
    terms_differentiate(&p->terms);
    p->is_computed = TRUE;
    if (p->uncertainties) {
        terms_differentiate(p->uncertainties);
        drop_signs(p->uncertainties);
    }
}

void expansion_shift(Expansion *p, int power)
{
    p->terms.shift += power;
    if (p->uncertainties)
        p->uncertainties->shift += power;
}

static gboolean add_uncertainties(Source *source, Span place, Expansion *p, const Terms *more)
{
    if (!p->uncertainties)
        p->uncertainties = g_new0(Terms, 1);
    return terms_add(source, place, p->uncertainties, more);
}

gboolean expansion_add_uncertainty(Source *source, Span place, Expansion *p,
                                   const Terms *uncertainty, int power)
{
    g_auto(Terms) stated = terms_coefficient(uncertainty, terms_degree(uncertainty));
    terms_to_sizes(&stated);
    if (terms_is_zero(&stated))
        fmpz_one(stated.denominator);
    fmpz_poly_set_fmpz(stated.im, stated.denominator);
    stated.shift = power;
    return add_uncertainties(source, place, p, &stated);
}

/* The coefficient of a bare x counts as a written 1. */
static Digits digits_of(const Expansion *p)
{
    return p->digits.significant == 0 && !terms_is_zero(&p->terms) ? (Digits){1, 0} : p->digits;
}

gboolean expansion_add(Source *source, Span place, Expansion *p, const Expansion *q)
{
    p->digits = digits_of(p);
    digits_add(&p->digits, digits_of(q));
    p->is_computed |= q->is_computed;
    return terms_add(source, place, &p->terms, &q->terms) &&
           (!q->uncertainties || add_uncertainties(source, place, p, q->uncertainties));
}

static gboolean scale_by_sizes(Source *source, Span place, Terms *uncertainties, const Terms *by)
{
    g_auto(Terms) sizes = terms_copy(by);
    terms_to_sizes(&sizes);
    return terms_multiply(source, place, uncertainties, &sizes);
}

static gboolean multiply_uncertainties(Source *source, Span place, Expansion *p, const Expansion *q)
{
    gboolean has_second = q->uncertainties != NULL;
    g_auto(Terms) second = has_second ? terms_copy(q->uncertainties) : (Terms){0};
    return (!p->uncertainties || scale_by_sizes(source, place, p->uncertainties, &q->terms)) &&
           (!has_second || (scale_by_sizes(source, place, &second, &p->terms) &&
                            add_uncertainties(source, place, p, &second)));
}

gboolean expansion_multiply(Source *source, Span place, Expansion *p, const Expansion *q)
{
    /* 2.5·x³ and 2.5·i still show the 2.5. */
    if (terms_is_unit(&p->terms) && p->digits.significant <= 1 && q->digits.significant > 0) {
        p->digits = q->digits;
        p->is_computed = q->is_computed;
    } else if (!terms_is_unit(&q->terms) || q->digits.significant > 1) {
        digits_add(&p->digits, q->digits);
        p->is_computed = TRUE;
    }
    return multiply_uncertainties(source, place, p, q) &&
           terms_multiply(source, place, &p->terms, &q->terms);
}

gboolean expansion_raise(Source *source, Span place, Expansion *p, int exponent)
{
    int reach = MAX(terms_degree(&p->terms), -terms_lowest_power(&p->terms));
    if (!source_check_degree(source, place, (double)reach * exponent))
        return FALSE;
    if (terms_is_unit(&p->terms) && !p->uncertainties &&
        terms_value(&p->terms, p->terms.shift) == 1) {
        p->terms.shift *= exponent;
        return TRUE;
    }
    g_auto(Expansion) square = expansion_steal(p);
    *p = expansion_ratio(1, 1);
    for (int rest = exponent; rest > 0; rest /= 2)
        if ((rest % 2 && !expansion_multiply(source, place, p, &square)) ||
            (rest > 1 && !expansion_multiply(source, place, &square, &square)))
            return FALSE;
    return TRUE;
}

void factors_clear(Factors *factors)
{
    g_clear_pointer(&factors->waiting, g_array_unref);
}

static int width_of(const Expansion *p)
{
    return terms_degree(&p->terms) - p->terms.shift;
}

/* Multiplies the last factor into the one before it, as long as they are alike or if `all`. */
static gboolean merge_factors(Source *source, Span place, const Factors *factors, Expansion *p,
                              gboolean all)
{
    GArray *waiting = factors->waiting;
    while (waiting && waiting->len > 0) {
        Expansion *last = &g_array_index(waiting, Expansion, waiting->len - 1);
        Expansion *before = waiting->len > 1 ? last - 1 : p;
        if (!all && width_of(last) > 0 && width_of(before) >= 2 * width_of(last))
            break;
        gint64 stock = source_stock(source, place);
        if (!expansion_multiply(source, place, before, last))
            return FALSE;
        /* Whoever has written out a thousand factors has not asked for much by accident. */
        if (factors->count >= MANY_FACTORS)
            source->work += (stock - source->work) / 4 * 3;
        g_array_set_size(waiting, waiting->len - 1);
    }
    return TRUE;
}

gboolean factors_add(Source *source, Span place, Factors *factors, Expansion *p, Expansion *factor)
{
    if (!factors->waiting && width_of(p) < LONG_PRODUCT)
        return expansion_multiply(source, place, p, factor);
    if (!factors->waiting) {
        factors->waiting = g_array_new(FALSE, FALSE, sizeof(Expansion));
        g_array_set_clear_func(factors->waiting, (GDestroyNotify)expansion_clear);
    }
    Expansion last = expansion_steal(factor);
    g_array_append_val(factors->waiting, last);
    factors->count += width_of(&last) > 0;
    return merge_factors(source, place, factors, p, FALSE);
}

gboolean factors_finish(Source *source, Span place, Factors *factors, Expansion *p)
{
    return merge_factors(source, place, factors, p, TRUE);
}

gboolean expansion_invert(Source *source, Span place, Expansion *p)
{
    if (terms_is_zero(&p->terms))
        return source_fail(source, place, _("this divides by zero"));
    p->is_computed |= !terms_is_unit(&p->terms);
    terms_invert(&p->terms);
    for (int k = 0; p->uncertainties && k < 2; k++)
        if (!scale_by_sizes(source, place, p->uncertainties, &p->terms))
            return FALSE;
    return TRUE;
}

static gboolean is_in_range(double complex value)
{
    return isfinite(creal(value)) && isfinite(cimag(value));
}

/* Negative if none is stated. */
static double uncertainty_of(const Expansion *p, int power)
{
    double complex both = p->uncertainties ? terms_value(p->uncertainties, power) : 0;
    return cimag(both) != 0 ? creal(both) : -1;
}

static gboolean round_uncertainties(Source *source, Span place, const Expansion *p, Poly *rounded)
{
    if (!p->uncertainties)
        return TRUE;
    if (terms_degree(p->uncertainties) > MAX(rounded->degree, 0))
        numbers_note_leading_zero(source);
    double *uncertainties = rounded->precision.uncertainties = g_new(double, rounded->degree + 2);
    for (int j = 0; j <= rounded->degree; j++) {
        uncertainties[j] = uncertainty_of(p, j);
        if (!isfinite(uncertainties[j]))
            return source_fail_range(source, place);
    }
    return TRUE;
}

Poly *expansion_to_poly(Source *source, Span place, const Expansion *p)
{
    const Terms *terms = &p->terms;
    int degree = terms_is_zero(terms) ? -1 : terms_degree(terms);
    gint64 words = terms_words(terms);
    if (!source_check_degree(source, place, degree) || !source_spend(source, place, words))
        return NULL;
    g_autoptr(Poly) rounded = poly_new(degree);
    for (int j = terms_lowest_power(terms); j <= degree; j++)
        rounded->coefficient[j] = terms_value(terms, j);
    if (!poly_is_finite(rounded)) {
        source_fail_range(source, place);
        return NULL;
    }
    Precision *precision = &rounded->precision;
    if (!terms->is_rounded && !terms->is_approximate)
        precision->exact = terms_to_exact(terms);
    precision->rounded = !precision->exact;
    precision->unwieldy = precision->rounded && !terms->is_rounded;
    poly_set_digits(rounded, digits_of(p), p->is_computed);
    return round_uncertainties(source, place, p, rounded) &&
                   source_store(source, place, precision->exact ? words / WORDS_PER_COEFFICIENT : 0)
               ? g_steal_pointer(&rounded)
               : NULL;
}

/* Whether the double of a constant, read as its shortest decimal, gives it back. */
static gboolean is_short_decimal(const Terms *constant)
{
    const long most_bits = MOST_EXACT_DIGITS * 3; /* a digit is more than three bits */
    if (labs(fmpz_poly_max_bits(constant->re)) > most_bits ||
        labs(fmpz_poly_max_bits(constant->im)) > most_bits || !fmpz_fits_si(constant->denominator))
        return FALSE;
    long below = fmpz_get_si(constant->denominator);
    while (below > 1 && below % 10 == 0)
        below /= 10;
    return below <= 1;
}

gboolean expansion_to_number(Source *source, Span place, const Expansion *p, int power,
                             Number *number)
{
    const Terms *terms = &p->terms;
    double uncertainty = uncertainty_of(p, power);
    *number = (Number){terms_value(terms, power),
                       digits_of(p),
                       uncertainty,
                       .has_uncertainty = uncertainty >= 0,
                       .is_rounded = terms->is_rounded || terms->is_approximate,
                       .is_unwieldy = terms->is_approximate && !terms->is_rounded,
                       .is_computed = p->is_computed};
    if (!is_in_range(number->value) || !isfinite(uncertainty))
        return source_fail_range(source, place);
    g_auto(Terms) constant = terms_coefficient(terms, power);
    gint64 words = terms_words(&constant);
    if (!source_spend(source, place, WORK_PER_CONVERSION + words))
        return FALSE;
    if (number->is_rounded || number->value == 0 || is_short_decimal(&constant))
        return TRUE;
    number_keep_exact(source, number, &constant);
    return source_store(source, place, words / WORDS_PER_COEFFICIENT);
}
