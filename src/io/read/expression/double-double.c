/* Double-double arithmetic (Dekker 1971), and polynomials over it. */
#include "io/read/expression/double-double.h"

#include <math.h>
#include <string.h>

/* A sum this much smaller than its terms is their rounding error: 0.1 + 0.2 − 0.3 is 0. */
#define CANCELLED 0x1p-100

static inline WideReal normalise(double high, double low)
{
    double sum = high + low;
    return (WideReal){sum, low - (sum - high)};
}

static inline WideReal negate(WideReal a)
{
    return (WideReal){-a.high, -a.low};
}

static inline WideReal add(WideReal a, WideReal b)
{
    if (a.high == 0 || b.high == 0)
        return a.high == 0 ? b : a;
    double sum = a.high + b.high, part = sum - a.high;
    WideReal result = normalise(sum, (a.high - (sum - part)) + (b.high - part) + (a.low + b.low));
    return fabs(result.high) < CANCELLED * fabs(a.high) ? (WideReal){0} : result;
}

static inline WideReal multiply(WideReal a, WideReal b)
{
    double product = a.high * b.high;
    return normalise(product, fma(a.high, b.high, -product) + (a.high * b.low + a.low * b.high));
}

static WideReal divide(WideReal a, WideReal b)
{
    double quotient = a.high / b.high;
    double rest = fma(-quotient, b.high, a.high) + (a.low - quotient * b.low);
    return normalise(quotient, rest / b.high);
}

static WideReal ten_to(int exponent)
{
    WideReal power = {1, 0};
    for (; exponent > 22; exponent -= 22)
        power = multiply(power, (WideReal){1e22, 0});
    double rest = 1;
    while (exponent-- > 0)
        rest *= 10;
    return multiply(power, (WideReal){rest, 0});
}

WideReal wide_from_decimal(const char *digits, int count, int exponent, double nearest)
{
    enum {
        EXACT_DIGITS = 15,
        USED_DIGITS = 36
    };
    if (!(nearest > 1e-250 && nearest < 1e290) || (exponent == 0 && count <= EXACT_DIGITS))
        return (WideReal){nearest, 0};
    int used = MIN(count, USED_DIGITS);
    WideReal value = {0};
    for (int first = 0; first < used; first += EXACT_DIGITS) {
        int length = MIN(EXACT_DIGITS, used - first);
        gint64 piece = 0;
        for (int k = 0; k < length; k++)
            piece = 10 * piece + (digits[first + k] - '0');
        value = add(first ? multiply(value, ten_to(length)) : value, (WideReal){piece, 0});
    }
    exponent += count - used;
    value = exponent < 0 ? divide(value, ten_to(-exponent)) : multiply(value, ten_to(exponent));
    double low = (value.high - nearest) + value.low;
    return (WideReal){nearest, nearest + low == nearest ? low : 0};
}

WideNumber wide_from_complex(double complex value)
{
    return (WideNumber){{creal(value), 0}, {cimag(value), 0}};
}

double complex wide_round(WideNumber value)
{
    /* Adding zero takes the sign off a zero. */
    return __builtin_complex(value.re.high + 0.0, value.im.high + 0.0);
}

static inline gboolean is_zero(WideNumber a)
{
    return a.re.high == 0 && a.im.high == 0;
}

static inline WideNumber add_numbers(WideNumber a, WideNumber b)
{
    return (WideNumber){add(a.re, b.re), add(a.im, b.im)};
}

static inline WideNumber multiply_numbers(WideNumber a, WideNumber b)
{
    if (a.im.high == 0 && b.im.high == 0)
        return (WideNumber){multiply(a.re, b.re)};
    return (WideNumber){add(multiply(a.re, b.re), negate(multiply(a.im, b.im))),
                        add(multiply(a.re, b.im), multiply(a.im, b.re))};
}

WideNumber wide_multiply(WideNumber a, WideNumber b)
{
    return multiply_numbers(a, b);
}

WideNumber wide_divide(WideNumber a, WideNumber b)
{
    if (b.im.high != 0) {
        /* Multiply both by the conjugate, scaled so that no square overflows. */
        WideReal size = {fmax(fabs(b.re.high), fabs(b.im.high)), 0};
        WideNumber conjugate = {divide(b.re, size), negate(divide(b.im, size))};
        a = wide_multiply(a, conjugate);
        b = wide_multiply(b, conjugate);
    }
    return (WideNumber){divide(a.re, b.re), divide(a.im, b.re)};
}

WideNumber wide_sqrt(WideNumber a)
{
    if (is_zero(a))
        return a;
    WideNumber root = wide_from_complex(csqrt(wide_round(a)));
    return wide_multiply(add_numbers(root, wide_divide(a, root)), wide_from_complex(0.5));
}

void wide_poly_clear(WidePoly *p)
{
    g_free(p->dense);
    *p = (WidePoly){0};
}

/* The stored coefficients, of which the last is the leading one. */
static WideNumber *terms(const WidePoly *p)
{
    return p->dense ? p->dense : (WideNumber *)&p->term;
}

int wide_poly_size(const WidePoly *p)
{
    return p->dense ? p->degree + 1 : 1;
}

static int lowest_power(const WidePoly *p)
{
    return p->dense ? 0 : p->degree;
}

static void make_dense(WidePoly *p, int degree)
{
    if (degree >= p->capacity) {
        int capacity = MAX(degree + 1, 2 * p->capacity);
        WideNumber *dense = g_new0(WideNumber, capacity);
        memcpy(dense + lowest_power(p), terms(p), sizeof *dense * wide_poly_size(p));
        g_free(p->dense);
        p->dense = dense;
        p->capacity = capacity;
    }
    p->degree = degree;
}

static void trim(WidePoly *p)
{
    while (p->degree > 0 && is_zero(wide_poly_leading(p)))
        p->degree = p->dense ? p->degree - 1 : 0;
}

WidePoly wide_poly_from(const Poly *p)
{
    WidePoly wide = {0};
    if (p->degree > 0)
        make_dense(&wide, p->degree);
    for (int power = 0; power <= p->degree; power++)
        terms(&wide)[power] = wide_from_complex(p->coefficient[power]);
    return wide;
}

Poly *wide_poly_round(const WidePoly *p)
{
    Poly *rounded = poly_new(p->degree);
    for (int k = 0; k < wide_poly_size(p); k++)
        rounded->coefficient[lowest_power(p) + k] = wide_round(terms(p)[k]);
    return poly_trim(rounded);
}

WideNumber wide_poly_leading(const WidePoly *p)
{
    return terms(p)[wide_poly_size(p) - 1];
}

gboolean wide_poly_is_zero(const WidePoly *p)
{
    return is_zero(wide_poly_leading(p));
}

void wide_poly_negate(WidePoly *p)
{
    for (int k = 0; k < wide_poly_size(p); k++)
        terms(p)[k] = (WideNumber){negate(terms(p)[k].re), negate(terms(p)[k].im)};
}

void wide_poly_add(WidePoly *p, const WidePoly *q)
{
    if (p->dense || q->dense || p->degree != q->degree)
        make_dense(p, MAX(p->degree, q->degree));
    WideNumber *sum = terms(p) + (lowest_power(q) - lowest_power(p));
    for (int k = 0; k < wide_poly_size(q); k++)
        sum[k] = add_numbers(sum[k], terms(q)[k]);
    trim(p);
}

void wide_poly_divide(WidePoly *p, WideNumber divisor)
{
    for (int k = 0; k < wide_poly_size(p); k++)
        terms(p)[k] = wide_divide(terms(p)[k], divisor);
}

gboolean wide_poly_multiply(WidePoly *p, const WidePoly *q)
{
    if (wide_poly_is_zero(p) || wide_poly_is_zero(q)) {
        wide_poly_clear(p);
        return TRUE;
    }
    WidePoly product = {.degree = p->degree + q->degree};
    if (p->dense || q->dense)
        make_dense(&product, product.degree);
    WideNumber *out =
        terms(&product) + (lowest_power(p) + lowest_power(q) - lowest_power(&product));
    const WideNumber *a = terms(p), *b = terms(q);
    int a_size = wide_poly_size(p), b_size = wide_poly_size(q);
    for (int i = 0; i < a_size; i++)
        for (int j = 0; j < b_size && !is_zero(a[i]); j++)
            out[i + j] = add_numbers(out[i + j], multiply_numbers(a[i], b[j]));
    g_free(p->dense);
    *p = product;
    WideNumber leading = wide_poly_leading(p);
    return !is_zero(leading) && isfinite(leading.re.high) && isfinite(leading.im.high);
}
