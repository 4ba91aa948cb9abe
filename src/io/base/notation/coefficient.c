/* Chooses between fractions and decimals, and writes one coefficient. */
#include "io/base/notation/coefficient.h"

#include "io/base/number.h"
#include "poly/decimal.h"
#include "poly/exact.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum {
    LONGEST_READABLE = 24, /* characters of a fraction; a longer one is no help to the eye */
};

static double part_of(const Poly *p, int power, gboolean imaginary)
{
    return imaginary ? cimag(p->coefficient[power]) : creal(p->coefficient[power]);
}

gboolean decimals_lose_exactness(const Poly *p)
{
    if (!p->precision.exact)
        return FALSE;
    g_autoptr(Poly) bare = poly_new_complex(p->coefficient, p->degree + 1);
    g_autoptr(ExactPoly) value = poly_to_exact(bare);
    return !value || !exact_equal(value, p->precision.exact);
}

/* Exact decimals stay decimals if they were typed so, or are shorter: x − 1.001, but x − 1/2. */
static void choose_fractions(CoefficientForm *form)
{
    const Poly *p = form->p;
    gboolean has_decimals = !decimals_lose_exactness(p);
    if (has_decimals && p->precision.digits.finest_place < 0)
        return;
    gssize saved = 0;
    gsize longest = 0;
    for (int k = 0; k < 2 * (p->degree + 1); k++) {
        if (part_of(p, k / 2, k % 2) == 0)
            continue;
        char decimal[NUMBER_SIZE];
        g_autofree char *fraction = exact_coefficient_text(p->precision.exact, k / 2, k % 2);
        saved +=
            number_write(decimal, part_of(p, k / 2, k % 2)) - decimal - (gssize)strlen(fraction);
        longest = MAX(longest, strlen(fraction));
    }
    gboolean rounds = form->digits > 0 && form->digits < DBL_DECIMAL_DIG;
    form->as_fractions = has_decimals ? saved >= 0 : !rounds || longest <= LONGEST_READABLE;
    if (has_decimals)
        form->digits = 0;
}

/* The digits that were read, if the shortest decimals show fewer. */
static Digits lost_digits(const Poly *p)
{
    Digits shown = p->precision.digits;
    if (shown.significant == 0 || shown.significant > DBL_DIG)
        return (Digits){0};
    g_autoptr(Poly) bare = poly_new_complex(p->coefficient, p->degree + 1);
    Digits shortest = poly_digits(bare);
    return shown.significant > shortest.significant ||
                   shown.finest_place < MIN(shortest.finest_place, 0)
               ? shown
               : (Digits){0};
}

CoefficientForm coefficient_form(const Poly *p, const TermStyle *style)
{
    CoefficientForm form = {p, style, .digits = style->digits};
    if (p->precision.exact && style->always_fractions)
        form.as_fractions = TRUE;
    else if (p->precision.exact && style->fraction)
        choose_fractions(&form);
    if (style->pads && !form.as_fractions)
        form.padding = lost_digits(p);
    return form;
}

/* Adds zeros to the decimal that begins at `start`, down to the place that `padding` gives it. */
static void pad(GString *out, gsize start, double size, Digits padding)
{
    ShortestDecimal decimal = shortest_decimal(size);
    int place = MAX(padding.finest_place, decimal.exponent + decimal.digits - padding.significant);
    gsize end = start + strspn(out->str + start, "0123456789.");
    gboolean has_point = memchr(out->str + start, '.', end - start) != NULL;
    int zeros = (has_point || end < out->len ? decimal.exponent : 0) - place;
    /* A lone ".0" would not count. */
    if (zeros <= !has_point)
        return;
    g_autofree char *run = g_strnfill(zeros, '0');
    g_autofree char *tail = g_strconcat(has_point ? "" : ".", run, NULL);
    g_string_insert(out, (gssize)end, tail);
}

static void append_part(GString *out, const CoefficientForm *form, int power, gboolean imaginary)
{
    const TermStyle *style = form->style;
    const char *unit = !imaginary ? "" : style->unit ? style->unit : "i";
    if (form->as_fractions) {
        g_autofree char *text = exact_coefficient_text(form->p->precision.exact, power, imaginary);
        const char *numerator = text + (*text == '-');
        char *slash = strchr(text, '/');
        if (slash)
            *slash = '\0';
        g_string_append_printf(out, slash ? style->fraction : "%s%s", numerator, unit,
                               slash ? slash + 1 : NULL);
        return;
    }
    double size = fabs(part_of(form->p, power, imaginary));
    gsize start = out->len;
    style->append_size(out, size, form->digits);
    if (form->padding.significant > 0 && size > 0)
        pad(out, start, size, form->padding);
    g_string_append(out, unit);
}

gboolean coefficient_is_uncertain(const CoefficientForm *form, int power)
{
    const double *uncertainties = form->p->precision.uncertainties;
    return form->style->plus_minus && uncertainties && uncertainties[power] >= 0;
}

void coefficient_append(GString *out, const CoefficientForm *form, int power,
                        gboolean unsigned_part)
{
    const TermStyle *style = form->style;
    double re = part_of(form->p, power, FALSE), im = part_of(form->p, power, TRUE);
    gboolean uncertain = coefficient_is_uncertain(form, power);
    g_string_append(out, uncertain && im != 0 ? "(" : "");
    if (re != 0 && im != 0 ? re < 0 : re + im < 0 && !unsigned_part)
        g_string_append(out, style->minus);
    if (re != 0 || im == 0)
        append_part(out, form, power, FALSE);
    if (re != 0 && im != 0)
        g_string_append_printf(out, "%s%s%s", style->spacing, im < 0 ? style->minus : "+",
                               style->spacing);
    if (im != 0)
        append_part(out, form, power, TRUE);
    if (!uncertain)
        return;
    g_string_append_printf(out, "%s %s ", im != 0 ? ")" : "", style->plus_minus);
    style->append_size(out, form->p->precision.uncertainties[power], style->digits);
}
