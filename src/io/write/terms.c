/* The signs, brackets and omissions of a written sum of terms. */
#include "io/write/terms.h"

#include <math.h>

void terms_append_number(GString *out, double complex value, const TermStyle *style)
{
    double re = creal(value), im = cimag(value);
    if (re < 0 || (re == 0 && im < 0))
        g_string_append(out, style->minus);
    if (re != 0 || im == 0)
        style->append_size(out, fabs(re), style->digits);
    if (im == 0)
        return;
    if (re != 0)
        g_string_append_printf(out, "%s%s%s", style->spacing, im < 0 ? style->minus : "+",
                               style->spacing);
    style->append_size(out, fabs(im), style->digits);
    g_string_append_c(out, 'i');
}

static void append_term(GString *out, double complex coefficient, const char *variable, int power,
                        const TermStyle *style)
{
    gboolean real = cimag(coefficient) == 0, negative = real && creal(coefficient) < 0;
    if (out->len > 0)
        g_string_append_printf(out, " %s ", negative ? style->minus : "+");
    else if (negative)
        g_string_append(out, style->minus);

    gsize start = out->len;
    g_string_append(out, real ? "" : "(");
    terms_append_number(out, negative ? -coefficient : coefficient, style);
    g_string_append(out, real ? "" : ")");
    if (power == 0)
        return;
    if (g_str_equal(out->str + start, "1"))
        g_string_truncate(out, start);
    else
        g_string_append(out, style->times);
    g_string_append(out, variable);
    if (power > 1)
        style->append_power(out, power);
}

char *terms_to_text(const Poly *p, const char *variable, int max_terms, const TermStyle *style)
{
    int count = 0;
    for (int power = 0; power <= p->degree; power++)
        count += p->coefficient[power] != 0;
    int shown = max_terms > 0 ? MIN(max_terms, count) : count;
    int head = shown - shown / 3, tail = count - shown / 3;

    GString *out = g_string_new(count == 0 ? "0" : NULL);
    for (int power = p->degree, term = 0; power >= 0; power--) {
        if (p->coefficient[power] == 0)
            continue;
        if (term < head || term >= tail)
            append_term(out, p->coefficient[power], variable ? variable : "x", power, style);
        else if (term == head)
            g_string_append(out, " + …");
        term++;
    }
    return g_string_free(out, FALSE);
}
