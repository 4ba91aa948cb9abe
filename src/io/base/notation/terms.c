/* The signs, brackets and omissions of a written sum of terms. */
#include "io/base/notation/terms.h"

#include "io/base/number.h"

#include <math.h>
#include <string.h>

void terms_append_number(GString *out, double complex value, const TermStyle *style)
{
    g_autoptr(Poly) constant = poly_new(0);
    constant->coefficient[0] = value;
    coefficient_append(out, &(CoefficientForm){constant, style, .digits = style->digits}, 0, FALSE);
}

static void append_term(GString *out, const CoefficientForm *form, const char *variable, int power)
{
    const TermStyle *style = form->style;
    double complex coefficient = form->p->coefficient[power];
    gboolean real = cimag(coefficient) == 0, has_one_part = real || creal(coefficient) == 0;
    gboolean negative = has_one_part && creal(coefficient) + cimag(coefficient) < 0;
    if (out->len > 0)
        g_string_append_printf(out, " %s ", negative ? style->minus : "+");
    else if (negative)
        g_string_append(out, style->minus);

    g_autoptr(GString) number = g_string_new(NULL);
    coefficient_append(number, form, power, TRUE);
    int exponent = power - style->order.lowering;
    gboolean bracketed = !(exponent == 0 ? has_one_part : real) ||
                         coefficient_is_uncertain(form, power) ||
                         (exponent != 0 && !*style->times && strchr(number->str, '/'));
    gboolean is_one =
        g_str_equal(number->str, "1") ||
        (form->padding.significant > 0 && !bracketed && fabs(creal(coefficient)) == 1);
    if (exponent == 0 || !is_one)
        g_string_append_printf(out, bracketed ? "(%s)%s" : "%s%s", number->str,
                               exponent != 0 ? style->times : "");
    if (exponent != 0)
        g_string_append(out, variable);
    if (exponent != 0 && exponent != 1)
        style->append_power(out, exponent);
}

static gboolean has_term(const CoefficientForm *form, int power)
{
    return form->p->coefficient[power] != 0 || coefficient_is_uncertain(form, power);
}

char *terms_to_text(const Poly *p, const char *variable, int max_terms, const TermStyle *style)
{
    CoefficientForm form = coefficient_form(p, style);
    int count = 0;
    for (int power = 0; power <= p->degree; power++)
        count += has_term(&form, power);
    int shown = max_terms > 0 ? MIN(max_terms, count) : count;
    int head = shown - shown / 3, tail = count - shown / 3;

    GString *out = g_string_new(count == 0 ? "0" : NULL);
    for (int k = 0, term = 0; k <= p->degree; k++) {
        int power = style->order.ascending ? k : p->degree - k;
        if (!has_term(&form, power))
            continue;
        if (term < head || term >= tail)
            append_term(out, &form, variable ? variable : "x", power);
        else if (term == head)
            g_string_append(out, " + …");
        term++;
    }
    return g_string_free(out, FALSE);
}

static void append_ascii_size(GString *out, double size, int digits)
{
    number_append(out, size);
}

static void append_ascii_power(GString *out, int power)
{
    g_string_append_printf(out, "^%d", power);
}

const TermStyle plain_style = {
    "-", "*", "", 0, append_ascii_size, append_ascii_power, "%s%s/%s", "+/-", .pads = TRUE};

char *terms_to_list(const Poly *p, const char *open, const char *separator, const char *close,
                    const TermStyle *style)
{
    GString *out = g_string_new(open);
    CoefficientForm form = coefficient_form(p, style);
    for (int power = p->degree; power >= 0; power--) {
        coefficient_append(out, &form, power, FALSE);
        g_string_append(out, power > 0 ? separator : "");
    }
    g_string_append(out, p->degree < 0 ? "0" : "");
    return g_string_free(g_string_append(out, close), FALSE);
}
