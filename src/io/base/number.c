/* Decimal conversion. Printing is R. Giulietti's Schubfach method. Reading is M. Eisel's and
 * D. Lemire's, with the C library for the rare numbers that it cannot decide. */
#include "io/base/number.h"

#include "io/base/powers-of-ten.h"

#include <math.h>
#include <string.h>

enum {
    FRACTION_BITS = 52,
    EXPONENT_BIAS = 1023,
    EXPONENT_INFINITE = 2047
};

#define HIDDEN_BIT (UINT64_C(1) << FRACTION_BITS)
#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

static inline Bits128 multiply(uint64_t a, uint64_t b)
{
#ifdef __SIZEOF_INT128__
    __uint128_t product = (__uint128_t)a * b;
    return (Bits128){(uint64_t)(product >> 64), (uint64_t)product};
#else
    uint64_t a0 = (uint32_t)a, a1 = a >> 32, b0 = (uint32_t)b, b1 = b >> 32;
    uint64_t middle = a1 * b0 + (a0 * b0 >> 32), other = a0 * b1 + (uint32_t)middle;
    return (Bits128){a1 * b1 + (middle >> 32) + (other >> 32), a * b};
#endif
}

/* The leading 128 bits of a 192-bit product. */
static inline Bits128 multiply_long(Bits128 a, uint64_t b)
{
    Bits128 product = multiply(a.high, b);
    uint64_t carried = multiply(a.low, b).high;
    product.low += carried;
    product.high += product.low < carried;
    return product;
}

/* digits × 10^exponent */
typedef struct {
    uint64_t digits;
    int exponent;
} Scaled;

static inline uint64_t scale_to_odd(Bits128 power, uint64_t value)
{
    Bits128 product = multiply_long(power, value);
    return product.high | (product.low > 1);
}

/* The decimal with the fewest digits inside the rounding interval; of several, the nearest. */
static inline Scaled shortest(uint64_t fraction, int biased_exponent)
{
    uint64_t significand = biased_exponent ? fraction | HIDDEN_BIT : fraction;
    int binary = MAX(biased_exponent, 1) - EXPONENT_BIAS - FRACTION_BITS;
    gboolean lopsided = fraction == 0 && biased_exponent > 1;
    /* ⌊log₁₀⌋ of the interval's width. */
    int exponent = (binary * 1262611 - (lopsided ? 524031 : 0)) >> 22;
    int shift = binary + power_of_ten_scale(-exponent) + 1;

    Bits128 power = power_of_ten(-exponent);
    power.low += exponent > 0 || -exponent > POWER_MAX_EXACT;

    /* In quarters of the last digit. An even significand owns the ends of its interval. */
    uint64_t odd = significand & 1;
    uint64_t lower = scale_to_odd(power, (4 * significand - 2 + lopsided) << shift) + odd;
    uint64_t value = scale_to_odd(power, (4 * significand) << shift);
    uint64_t upper = scale_to_odd(power, (4 * significand + 2) << shift) - odd;

    uint64_t units = value / 4, tens = units / 10;
    gboolean down = lower <= 40 * tens, up = 40 * tens + 40 <= upper;
    if (units >= 10 && down != up)
        return (Scaled){10 * (tens + up), exponent};
    down = lower <= 4 * units;
    up = 4 * units + 4 <= upper;
    gboolean nearer_up = value + (units & 1) > 4 * units + 2;
    return (Scaled){units + (down != up ? up : nearer_up), exponent};
}

/* One digit a byte, the first digit in the lowest byte. */
static inline uint64_t spread_eight(uint32_t n)
{
    uint64_t fours = n / 10000 | (uint64_t)(n % 10000) << 32;
    uint64_t first = fours * 10486 >> 20 & UINT64_C(0x0000007f0000007f);
    uint64_t twos = first | (fours - 100 * first) << 16;
    first = twos * 103 >> 10 & UINT64_C(0x000f000f000f000f);
    return first | (twos - 10 * first) << 8;
}

static inline void store_eight(char *out, uint64_t spread)
{
    uint64_t text = GUINT64_TO_LE(spread + EACH_BYTE('0'));
    memcpy(out, &text, sizeof text);
}

/* Writes the 17 digits of `n`, and returns how many are left without the zeros at the end. */
static inline int write_seventeen(char *out, uint64_t n)
{
    uint32_t head = n / 100000000;
    uint64_t middle = spread_eight(head % 100000000), tail = spread_eight(n % 100000000);
    out[0] = '0' + head / 100000000;
    store_eight(out + 1, middle);
    store_eight(out + 9, tail);
    if (tail)
        return 17 - __builtin_clzll(tail) / 8;
    return middle ? 9 - __builtin_clzll(middle) / 8 : 1;
}

static char *write_exponent(char *out, int exponent)
{
    *out++ = 'e';
    if (exponent < 0)
        *out++ = '-';
    exponent = ABS(exponent);
    if (exponent >= 100)
        *out++ = '0' + exponent / 100;
    if (exponent >= 10)
        *out++ = '0' + exponent / 10 % 10;
    *out++ = '0' + exponent % 10;
    return out;
}

char *number_write(char *out, double value)
{
    if (value == 0) {
        *out = '0';
        return out + 1;
    }
    *out = '-';
    out += value < 0;

    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    Scaled decimal = shortest(bits & (HIDDEN_BIT - 1), bits >> FRACTION_BITS & EXPONENT_INFINITE);
    for (; decimal.digits < UINT64_C(10000000000000000); decimal.exponent--)
        decimal.digits *= 10;
    int before_point = 17 + decimal.exponent;

    if (before_point <= 0 && before_point > -4) {
        store_eight(out, 0);
        out[1] = '.';
        out += 2 - before_point;
        return out + write_seventeen(out, decimal.digits);
    }
    gboolean plain = before_point > 0 && before_point <= 16;
    int whole = plain ? before_point : 1;
    int count = write_seventeen(out, decimal.digits);
    if (count > whole) {
        memmove(out + whole + 1, out + whole, 16);
        out[whole] = '.';
        out += count + 1;
    } else {
        out += whole;
    }
    return plain ? out : write_exponent(out, before_point - 1);
}

gint64 number_shortest(double value, int *exponent)
{
    *exponent = 0;
    if (value == 0)
        return 0;
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    Scaled decimal = shortest(bits & (HIDDEN_BIT - 1), bits >> FRACTION_BITS & EXPONENT_INFINITE);
    for (; decimal.digits % 10 == 0; decimal.exponent++)
        decimal.digits /= 10;
    *exponent = decimal.exponent;
    return value < 0 ? -(gint64)decimal.digits : (gint64)decimal.digits;
}

void number_append(GString *out, double value)
{
    char text[NUMBER_SIZE];
    g_string_append_len(out, text, number_write(text, value) - text);
}

void number_append_complex(GString *out, double complex value, char unit)
{
    if (creal(value) != 0 || cimag(value) == 0)
        number_append(out, creal(value));
    if (cimag(value) == 0)
        return;
    if (creal(value) != 0 && cimag(value) > 0)
        g_string_append_c(out, '+');
    number_append(out, cimag(value));
    g_string_append_c(out, unit);
}

/* FALSE when 128 bits of the power cannot decide the rounding, or the result is not normal. */
static inline gboolean nearest_double(Scaled decimal, double *value)
{
    static const double exact[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                   1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                   1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (decimal.digits <= 2 * HIDDEN_BIT && decimal.exponent <= 0 && decimal.exponent >= -22) {
        *value = (double)(int64_t)decimal.digits / exact[-decimal.exponent];
        return TRUE;
    }
    if (decimal.digits == 0 || decimal.exponent < POWER_MIN || decimal.exponent > POWER_MAX)
        return FALSE;

    int zeros = __builtin_clzll(decimal.digits);
    Bits128 product = multiply_long(power_of_ten(decimal.exponent), decimal.digits << zeros);
    int top = product.high >> 63, dropped = 10 + top;
    uint64_t half = UINT64_C(1) << (dropped - 1), rest = product.high & (2 * half - 1);
    /* The true product is less than two units of `low` above this one. */
    if ((rest == half && product.low == 0) || (rest == half - 1 && product.low >= UINT64_MAX - 1))
        return FALSE;

    int biased = power_of_ten_scale(decimal.exponent) + 63 - zeros + top + EXPONENT_BIAS;
    if (biased < 1 || biased >= EXPONENT_INFINITE - 1)
        return FALSE;
    uint64_t significand = (product.high >> dropped) + (rest >= half);
    uint64_t bits = ((uint64_t)(biased - 1) << FRACTION_BITS) + significand;
    memcpy(value, &bits, sizeof bits);
    return TRUE;
}

static inline gboolean is_digit(char c)
{
    return (unsigned char)(c - '0') < 10;
}

/* `*digits` wraps around beyond 19 digits. */
static inline const char *scan_digits(const char *at, const char *end, uint64_t *digits)
{
    uint64_t sum = *digits;
    for (; at < end && is_digit(*at); at++)
        sum = 10 * sum + (*at - '0');
    *digits = sum;
    return at;
}

static inline const char *scan_many_digits(const char *at, const char *end, uint64_t *digits)
{
    for (; end - at >= 8; at += 8) {
        uint64_t eight;
        memcpy(&eight, at, sizeof eight);
        eight = GUINT64_FROM_LE(eight) ^ EACH_BYTE('0');
        if ((eight | (eight + EACH_BYTE(0x76))) & EACH_BYTE(0x80))
            break;
        eight = (eight * 10 + (eight >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
        eight = (eight * 100 + (eight >> 16)) & UINT64_C(0x0000ffff0000ffff);
        *digits = *digits * 100000000 + (uint32_t)(eight * 10000 + (eight >> 32));
    }
    return scan_digits(at, end, digits);
}

static inline const char *scan_exponent(const char *at, const char *end, int *exponent)
{
    if (at == end || (*at != 'e' && *at != 'E'))
        return at;
    const char *digit = at + 1;
    gboolean negative = digit < end && *digit == '-';
    digit += digit < end && (negative || *digit == '+');
    if (digit == end || !is_digit(*digit))
        return at;
    int size = 0;
    for (; digit < end && is_digit(*digit); digit++)
        size = MIN(10 * size + (*digit - '0'), 200000000);
    *exponent += negative ? -size : size;
    return digit;
}

static int significant_digits(const char *text, const char *end)
{
    int count = 0;
    for (; text < end; text++)
        count += *text != '.' && (count > 0 || *text != '0');
    return count;
}

const char *number_scan(const char *text, const char *end, double *value)
{
    Scaled decimal = {0};
    const char *at = scan_digits(text, end, &decimal.digits);
    gssize count = at - text;
    if (at < end && *at == '.') {
        const char *fraction = at + 1;
        at = scan_many_digits(fraction, end, &decimal.digits);
        count += at - fraction;
        decimal.exponent = fraction - at;
    }
    if (count == 0)
        return text;
    gboolean fits = count <= 19 || significant_digits(text, at) <= 19;
    at = scan_exponent(at, end, &decimal.exponent);
    if (!fits || !nearest_double(decimal, value)) {
        g_autofree char *copy = g_strndup(text, at - text);
        *value = g_ascii_strtod(copy, NULL);
    }
    return at;
}

gboolean number_is_in_range(const char *text, const char *end, double value)
{
    if (value != 0)
        return isfinite(value);
    while (text < end && (*text == '0' || *text == '.'))
        text++;
    return text == end || !is_digit(*text);
}
