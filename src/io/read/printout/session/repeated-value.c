/* Compares a printed value with the one that was typed, coefficient by coefficient. */
#include "io/read/printout/session/repeated-value.h"

#include "io/base/pattern.h"
#include "poly/decimal.h"

#include <math.h>

enum {
    /* No program prints fewer significant digits, so 2.5 stands for 2.500. */
    FEWEST_DIGITS = 4
};

/* Rounding moves a number by half a unit of its last place; this leaves room for single precision.
 */
#define ROUNDING 0.6
/* What may be printed as 0 beside the largest coefficient. */
#define PRINTED_AS_ZERO 1e-12
/* How far a product of printed factors, or a fraction that a program has cancelled, may be off. */
#define REWORKED 2e-3

/* The coefficients of a polynomial from the highest power, or a list in either direction. */
typedef struct {
    const Poly *poly;
    const Value *list;
    gboolean is_reversed;
    double complex factor;
} Series;

static int series_length(Series series)
{
    return series.poly ? series.poly->degree + 1 : (int)series.list->numbers->len;
}

/* Counted from the last. */
static double complex series_at(Series series, int index)
{
    int length = series_length(series);
    if (index < 0 || index >= length)
        return 0;
    return series.factor *
           (series.poly ? series.poly->coefficient[index]
                        : value_number(series.list, series.is_reversed ? index : length - 1 - index)
                              ->value);
}

static Digits series_digits(Series series)
{
    Digits digits = series.poly ? poly_digits(series.poly) : (Digits){0};
    for (int k = 0; !series.poly && k < series_length(series); k++)
        digits_add(&digits, number_digits(value_number(series.list, k)));
    return digits;
}

static gboolean series_agree(Series known, Series printed, gboolean is_product)
{
    int length = MAX(series_length(known), series_length(printed));
    Digits digits = series_digits(printed);
    double largest = 0;
    for (int k = 0; k < length; k++)
        largest = MAX(largest, cabs(series_at(printed, k)));
    gboolean has_place = digits.significant >= FEWEST_DIGITS || digits.finest_place < -1;
    double least = MAX(has_place ? pow(10, digits.finest_place) : 0, PRINTED_AS_ZERO * largest);
    for (int k = 0; k < length; k++) {
        double complex shown = series_at(printed, k), off = series_at(known, k) - shown;
        double unit =
            pow(10, floor(log10(cabs(shown))) + 1 - MAX(digits.significant, FEWEST_DIGITS));
        int index = printed.is_reversed ? k : series_length(printed) - 1 - k;
        if (!printed.poly &&
            k < series_length(printed)) { /* as in 9.3842e+06 beside 215.0335e-03 */
            Digits own = number_digits(value_number(printed.list, index));
            unit = own.significant >= FEWEST_DIGITS ? MAX(unit, pow(10, own.finest_place)) : unit;
        }
        double allowed = ROUNDING * MAX(unit, least);
        if (is_product)
            allowed =
                REWORKED * length *
                MAX(cabs(shown), sqrt(cabs(series_at(printed, k - 1) * series_at(printed, k + 1))));
        if (!(MAX(fabs(creal(off)), fabs(cimag(off))) <= allowed))
            return FALSE;
    }
    return TRUE;
}

static double complex poly_at(const Poly *p, double complex z)
{
    double complex sum = p ? 0 : 1;
    for (int power = p ? p->degree : -1; power >= 0; power--)
        sum = sum * z + p->coefficient[power];
    return sum;
}

/* A program may have cancelled a factor, which leaves the values as they were. */
static gboolean values_agree(const Value *known, const Value *printed)
{
    for (int power = -2; power <= 2; power++) {
        double complex z = pow(10, power) * cexp(I * 1.1);
        double complex a = poly_at(known->poly, z) * poly_at(printed->denominator, z),
                       b = poly_at(printed->poly, z) * poly_at(known->denominator, z);
        if (!(cabs(a - b) <= REWORKED * (known->poly->degree + 2) * cabs(b)))
            return FALSE;
    }
    return TRUE;
}

static gboolean fractions_agree(const Value *known, const Value *printed, gboolean is_product)
{
    const Poly *typed = known->denominator, *shown = printed->denominator;
    if (!known->poly || !printed->poly)
        return FALSE;
    if (!typed || !shown || typed->degree != shown->degree)
        return values_agree(known, printed);
    double complex factors[] = {1, shown->coefficient[shown->degree] /
                                       typed->coefficient[typed->degree]};
    for (gsize k = 0; k < G_N_ELEMENTS(factors); k++)
        if (series_agree((Series){known->poly, .factor = factors[k]},
                         (Series){printed->poly, .factor = 1}, is_product) &&
            series_agree((Series){typed, .factor = factors[k]}, (Series){shown, .factor = 1},
                         is_product))
            return TRUE;
    return FALSE;
}

gboolean value_repeats(const Value *known, const Value *printed, gboolean either_order)
{
    static Pattern product = {"[\\w)²] *[*⋅]? *\\([^()]*[-+]|[^(]\\([^()]*[-+][^()]*\\)[\\^²³⁴*]"};
    if (known->members) {
        guint count = known->members->len, agreeing = 0;
        for (guint k = 0; k < count && (!printed->members || printed->members->len == count); k++)
            agreeing +=
                value_repeats(value_member(known, k),
                              printed->members ? value_member(printed, k) : printed, either_order);
        return printed->members ? agreeing == count : agreeing > 0;
    }
    if (!(known->poly || known->numbers) || !(printed->poly || printed->numbers))
        return FALSE;
    gboolean is_product =
        printed->is_bare && printed->poly && pattern_matches(&product, printed->place);
    if (known->denominator || printed->denominator)
        return fractions_agree(known, printed, is_product);
    Series typed = {known->poly, known, known->order == ORDER_ASCENDING, 1},
           shown = {printed->poly, printed, known->numbers && typed.is_reversed, 1};
    if (series_agree(typed, shown, is_product))
        return TRUE;
    *(known->numbers ? &typed.is_reversed : &shown.is_reversed) ^= TRUE;
    return (either_order || !known->numbers != !printed->numbers) &&
           series_agree(typed, shown, is_product);
}
