/* Sums, products and roots of terms, and the bounds on what they may cost. */
#include "io/read/expression/arithmetic/terms.h"

#include <flint/fmpz_vec.h>
#include <math.h>

enum {
    /* A product is exact up to this many bits in all, which takes a few milliseconds. That of
     * (x + 1)^1000 has a quarter of them. A sum costs less, and may be four times as large. */
    MOST_PRODUCT_BITS = 1 << 22,
    MOST_SUM_BITS = 1 << 24,
    MOST_COEFFICIENT_BITS = 1 << 16,
    /* Coefficients that span more bits than these are far outside the range of doubles. */
    WIDEST_RANGE = 1 << 13,
    /* Floating point may gather this many spare bits before they are dropped. */
    SPARE_BITS = 256,
    /* In floating point, a result this many bits below its terms is their rounding error. */
    CANCELLED_BITS = TERMS_PRECISION - 40,
    /* In the units of source_spend(), as measured: a call to GMP, and a word of a fast product. */
    WORK_PER_CALL = 3,
    WORK_PER_PACKED_WORD = 10,
    WORDS_PER_WORK = 8,
};

static gint64 length_of(const Terms *p)
{
    return MAX(p->re->length, p->im->length);
}

static gint64 parts_of(const Terms *p)
{
    return (p->re->length > 0) + (p->im->length > 0);
}

/* Of the largest of its integers. */
static gint64 bits_of(const Terms *p)
{
    gint64 re = labs(fmpz_poly_max_bits(p->re)), im = labs(fmpz_poly_max_bits(p->im));
    return MAX(MAX(re, im), (gint64)fmpz_bits(p->denominator));
}

static gint64 words_in(gint64 bits)
{
    return bits / FLINT_BITS + 1;
}

/* Of multiplying or dividing `count` integers by others. */
static gint64 work_of(gint64 count, gint64 bits, gint64 other_bits)
{
    if (bits + other_bits < FLINT_BITS)
        return count;
    return count * (WORK_PER_CALL + words_in(bits) * words_in(other_bits) / WORDS_PER_WORK);
}

static void scale(Terms *p, const fmpz_t factor)
{
    fmpz_poly_scalar_mul_fmpz(p->re, p->re, factor);
    fmpz_poly_scalar_mul_fmpz(p->im, p->im, factor);
    fmpz_mul(p->denominator, p->denominator, factor);
}

static gboolean to_lowest_terms(Source *source, Span place, Terms *p)
{
    gint64 bits = bits_of(p);
    if (!source_spend(source, place, work_of(4, bits, bits) + work_of(length_of(p), bits, 0)))
        return FALSE;
    fmpz_t common = {0};
    _fmpz_vec_content_chained(common, p->re->coeffs, p->re->length, p->denominator);
    _fmpz_vec_content_chained(common, p->im->coeffs, p->im->length, common);
    gboolean paid = source_spend(source, place, work_of(length_of(p), bits, fmpz_bits(common)));
    if (paid && !terms_is_zero(p)) {
        _fmpz_vec_scalar_divexact_fmpz(p->re->coeffs, p->re->coeffs, p->re->length, common);
        _fmpz_vec_scalar_divexact_fmpz(p->im->coeffs, p->im->coeffs, p->im->length, common);
        fmpz_divexact(p->denominator, p->denominator, common);
    }
    fmpz_clear(common);
    return paid;
}

/* The power of two that is the denominator in floating point: a whole number of words, which gives
 * the smallest coefficient its precision. */
static gint64 binary_places(const Terms *p)
{
    gint64 least = G_MAXINT;
    const fmpz_poly_struct *parts[] = {p->re, p->im};
    for (int k = 0; k < 2; k++)
        for (long j = 0; j < parts[k]->length; j++)
            if (!fmpz_is_zero(parts[k]->coeffs + j))
                least = MIN(least, (gint64)fmpz_bits(parts[k]->coeffs + j));
    gint64 places = TERMS_PRECISION + (gint64)fmpz_bits(p->denominator) - least;
    return places < 0 ? 0 : words_in(places) * FLINT_BITS;
}

/* Goes over to floating point. */
static gboolean shorten(Source *source, Span place, Terms *p)
{
    if (terms_is_zero(p))
        return TRUE;
    gint64 places = binary_places(p), below = (gint64)fmpz_bits(p->denominator);
    gint64 bits = bits_of(p) + places - below;
    if (bits > WIDEST_RANGE)
        return source_fail_range(source, place);
    if (!source_spend(source, place, 2 * work_of(parts_of(p) * length_of(p), bits, below)))
        return FALSE;
    fmpz_poly_struct *parts[] = {p->re, p->im};
    for (int k = 0; k < 2; k++) {
        fmpz_poly_scalar_mul_2exp(parts[k], parts[k], places);
        fmpz_poly_scalar_tdiv_fmpz(parts[k], parts[k], p->denominator);
    }
    fmpz_one(p->denominator);
    fmpz_mul_2exp(p->denominator, p->denominator, places);
    p->is_approximate = TRUE;
    return TRUE;
}

static gboolean drop_spare_bits(Source *source, Span place, Terms *p)
{
    return !p->is_approximate ||
           (gint64)fmpz_bits(p->denominator) <= binary_places(p) + SPARE_BITS ||
           shorten(source, place, p);
}

static gboolean is_too_large(const Terms *p, const Terms *q, gint64 length, gint64 most_bits)
{
    gint64 bits = bits_of(p) + bits_of(q);
    return bits > MOST_COEFFICIENT_BITS || bits * length > most_bits;
}

/* Sees to it that a result of `length` coefficients is within the bound, or in floating point. */
static gboolean make_room(Source *source, Span place, Terms *p, Terms *q, gint64 length,
                          gint64 most_bits)
{
    if (!is_too_large(p, q, length, most_bits))
        return TRUE;
    if (p->is_approximate || q->is_approximate) {
        p->is_approximate = q->is_approximate = TRUE;
        return drop_spare_bits(source, place, p) && drop_spare_bits(source, place, q) &&
               (MAX(bits_of(p), bits_of(q)) <= WIDEST_RANGE + SPARE_BITS ||
                source_fail_range(source, place));
    }
    return to_lowest_terms(source, place, p) && to_lowest_terms(source, place, q) &&
           (!is_too_large(p, q, length, most_bits) ||
            (shorten(source, place, p) && shorten(source, place, q)));
}

static void take_marks(Terms *p, const Terms *q)
{
    p->is_rounded |= q->is_rounded;
    p->is_approximate |= q->is_approximate;
}

/* sum += factor · x^offset · part */
static void add_part(fmpz_poly_t sum, const fmpz_poly_t part, const fmpz_t factor, long offset,
                     gboolean is_approximate)
{
    if (part->length == 0)
        return;
    long length = offset + part->length;
    if (length > sum->length) {
        fmpz_poly_fit_length(sum, length);
        _fmpz_vec_zero(sum->coeffs + sum->length, length - sum->length);
        _fmpz_poly_set_length(sum, length);
    }
    for (long j = 0; j < part->length; j++) {
        fmpz *to = sum->coeffs + offset + j;
        ulong before = is_approximate ? fmpz_bits(to) : 0;
        fmpz_addmul(to, part->coeffs + j, factor);
        if (is_approximate && fmpz_bits(to) + CANCELLED_BITS < before)
            fmpz_zero(to);
    }
    _fmpz_poly_normalise(sum);
}

/* Makes the denominator of `p` a multiple of that of `q`. */
static gboolean share_denominator(Source *source, Span place, Terms *p, Terms *q)
{
    if (p->is_approximate && !shorten(source, place, q))
        return FALSE;
    if (fmpz_divisible(p->denominator, q->denominator))
        return TRUE;
    if (!make_room(source, place, p, q, length_of(p) + length_of(q), MOST_SUM_BITS))
        return FALSE;
    fmpz_t factor = {0};
    fmpz_gcd(factor, p->denominator, q->denominator);
    fmpz_divexact(factor, q->denominator, factor);
    gboolean paid =
        source_spend(source, place,
                     work_of(parts_of(p) * length_of(p), bits_of(p), fmpz_bits(factor)) +
                         work_of(2, fmpz_bits(p->denominator), bits_of(q)));
    if (paid)
        scale(p, factor);
    fmpz_clear(factor);
    return paid;
}

static gboolean add_aligned(Source *source, Span place, Terms *p, const Terms *q)
{
    gint64 before = length_of(p), moved = 0;
    if (q->shift < p->shift) { /* down to 0 at once, since a sum usually descends */
        int shift = MIN(q->shift, 0);
        fmpz_poly_shift_left(p->re, p->re, p->shift - shift);
        fmpz_poly_shift_left(p->im, p->im, p->shift - shift);
        p->shift = shift;
        moved = before / WORDS_PER_WORK;
    }
    fmpz_t factor = {0};
    fmpz_divexact(factor, p->denominator, q->denominator);
    gboolean paid = source_spend(
        source, place, moved + work_of(parts_of(q) * length_of(q), bits_of(q), fmpz_bits(factor)));
    if (paid) {
        add_part(p->re, q->re, factor, q->shift - p->shift, p->is_approximate);
        add_part(p->im, q->im, factor, q->shift - p->shift, p->is_approximate);
    }
    fmpz_clear(factor);
    gint64 reach = MAX(before, q->shift - p->shift + length_of(q));
    return paid && source_spend(source, place, 2 * reach - before - length_of(p));
}

gboolean terms_add(Source *source, Span place, Terms *p, const Terms *q)
{
    take_marks(p, q);
    if (terms_is_zero(q))
        return TRUE;
    if (terms_is_zero(p)) {
        p->shift = q->shift;
        fmpz_set(p->denominator, q->denominator);
    }
    /* Most terms of a long sum need no look at the rest of it. */
    gint64 added_bits = ((gint64)fmpz_bits(p->denominator) + bits_of(q)) * length_of(q);
    if (added_bits <= MOST_SUM_BITS && fmpz_divisible(p->denominator, q->denominator))
        return add_aligned(source, place, p, q);
    g_auto(Terms) own = terms_copy(q);
    if (length_of(q) > 1 && !(source_spend(source, place, length_of(p)) &&
                              make_room(source, place, p, &own, length_of(q), MOST_SUM_BITS)))
        return FALSE;
    return share_denominator(source, place, p, &own) && add_aligned(source, place, p, &own);
}

/* Sets to zero what is only the rounding error of the products that were summed. */
static void clear_cancelled(fmpz_poly_t product, const fmpz_poly_t a, const fmpz_poly_t b)
{
    if (a->length < 2 || b->length < 2)
        return;
    g_autofree int *largest = g_new0(int, product->length);
    g_autofree int *b_bits = g_new(int, b->length);
    for (long j = 0; j < b->length; j++)
        b_bits[j] = fmpz_is_zero(b->coeffs + j) ? G_MININT : (int)fmpz_bits(b->coeffs + j);
    for (long i = 0; i < a->length; i++) {
        int bits = (int)fmpz_bits(a->coeffs + i);
        for (long j = 0; bits > 0 && j < b->length; j++)
            largest[i + j] = MAX(largest[i + j], bits + b_bits[j]);
    }
    for (long k = 0; k < product->length; k++)
        if ((int)fmpz_bits(product->coeffs + k) + CANCELLED_BITS < largest[k])
            fmpz_zero(product->coeffs + k);
}

/* sum += sign · a · b */
static void add_product(fmpz_poly_t sum, int sign, const fmpz_poly_t a, const fmpz_poly_t b,
                        gboolean is_approximate)
{
    if (a->length == 0 || b->length == 0)
        return;
    fmpz_poly_t product;
    fmpz_poly_init(product);
    fmpz_poly_mul(product, a, b);
    if (is_approximate)
        clear_cancelled(product, a, b);
    if (sum->length == 0 && sign > 0)
        fmpz_poly_swap(sum, product);
    else
        add_part(sum, product, &(fmpz){sign}, 0, is_approximate);
    fmpz_poly_clear(product);
}

static gint64 work_of_product(const Terms *p, const Terms *q)
{
    gint64 p_bits = bits_of(p), q_bits = bits_of(q), pairs = length_of(p) * length_of(q);
    gint64 one_by_one = work_of(pairs, p_bits, q_bits);
    gint64 packed =
        WORK_PER_PACKED_WORD * (length_of(p) + length_of(q)) * words_in(p_bits + q_bits);
    gint64 clearing = p->is_approximate || q->is_approximate ? pairs / WORDS_PER_WORK : 0;
    return parts_of(p) * parts_of(q) * (MIN(one_by_one, packed) + clearing);
}

static gboolean multiply(Source *source, Span place, Terms *p, const Terms *q)
{
    if (!source_spend(source, place, work_of_product(p, q)))
        return FALSE;
    Terms product = {.shift = p->shift + q->shift};
    take_marks(&product, p);
    take_marks(&product, q);
    add_product(product.re, 1, p->re, q->re, product.is_approximate);
    add_product(product.re, -1, p->im, q->im, product.is_approximate);
    add_product(product.im, 1, p->re, q->im, product.is_approximate);
    add_product(product.im, 1, p->im, q->re, product.is_approximate);
    fmpz_mul(product.denominator, p->denominator, q->denominator);
    terms_clear(p);
    *p = product;
    return drop_spare_bits(source, place, p);
}

gboolean terms_multiply(Source *source, Span place, Terms *p, const Terms *q)
{
    if (terms_is_zero(p) || terms_is_zero(q)) {
        take_marks(p, q);
        fmpz_poly_zero(p->re);
        fmpz_poly_zero(p->im);
        p->shift = CLAMP(p->shift + q->shift, -LIMIT_DEGREE, LIMIT_DEGREE);
        return TRUE;
    }
    gint64 length = length_of(p) + length_of(q) - 1;
    int shift = p->shift + q->shift;
    if (!source_check_degree(source, place, MAX((double)length - 1 + MAX(shift, 0), -shift)))
        return FALSE;
    if (terms_is_unit(q) && q->re->length == 1 && fmpz_is_one(q->re->coeffs)) {
        p->shift = shift;
        take_marks(p, q);
        return TRUE;
    }
    if (!is_too_large(p, q, length, MOST_PRODUCT_BITS))
        return multiply(source, place, p, q);
    g_auto(Terms) own = terms_copy(q);
    return make_room(source, place, p, &own, length, MOST_PRODUCT_BITS) &&
           multiply(source, place, p, &own);
}

/* √(a/b) = √(ab)/b, for a real constant that is not negative. */
static void take_real_root(Terms *p)
{
    fmpz *above = p->re->coeffs;
    fmpz_mul(above, above, p->denominator);
    if (!fmpz_is_square(above)) {
        fmpz_mul_2exp(above, above, (ulong)2 * TERMS_PRECISION);
        fmpz_mul_2exp(p->denominator, p->denominator, TERMS_PRECISION);
        p->is_rounded = p->is_approximate = TRUE;
    }
    fmpz_sqrt(above, above);
}

/* Each step of Newton's method doubles the 53 bits that the C library gives. */
static gboolean take_complex_root(Source *source, Span place, Terms *p, const Terms *square)
{
    double complex value = terms_value(square, 0);
    if (!isfinite(cabs(value)))
        return source_fail_range(source, place);
    g_auto(Terms) half = terms_ratio(1, 2);
    *p = terms_from_double(csqrt(value));
    p->is_rounded = p->is_approximate = TRUE;
    for (int step = 0; step < 2; step++) {
        g_auto(Terms) quotient = terms_copy(p);
        terms_invert(&quotient);
        if (!terms_multiply(source, place, &quotient, square) ||
            !terms_add(source, place, p, &quotient) || !terms_multiply(source, place, p, &half))
            return FALSE;
    }
    return TRUE;
}

gboolean terms_take_root(Source *source, Span place, Terms *p)
{
    if (terms_is_zero(p))
        return TRUE;
    g_auto(Terms) square = terms_coefficient(p, 0);
    gint64 bits = bits_of(p) + TERMS_PRECISION;
    terms_clear(p);
    if (!source_spend(source, place, work_of(4, bits, bits)))
        return FALSE;
    if (square.im->length > 0)
        return take_complex_root(source, place, p, &square);
    *p = terms_copy(&square);
    terms_to_sizes(p);
    take_real_root(p);
    if (fmpz_sgn(square.re->coeffs) < 0)
        terms_times_i(p);
    return TRUE;
}
