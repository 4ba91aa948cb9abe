/* Clenshaw's recurrence for the orthogonal bases, and Horner's for Bernstein's. */
#include "config.h"

#include "io/read/expression/arithmetic/series.h"

#include <glib/gi18n-lib.h>

/* divisor·B_(k+1) = (slope·t + offset)·B_k − before·B_(k−1) */
typedef struct {
    long divisor, slope, offset, before;
} Recurrence;

static Recurrence recurrence(Series series, long k)
{
    switch (series) {
    case SERIES_CHEBYSHEV:
        return (Recurrence){1, k == 0 ? 1 : 2, 0, 1};
    case SERIES_LEGENDRE:
        return (Recurrence){k + 1, 2 * k + 1, 0, k};
    case SERIES_LAGUERRE:
        return (Recurrence){k + 1, -1, 2 * k + 1, k};
    case SERIES_HERMITE:
        return (Recurrence){1, 2, 0, 2 * k};
    case SERIES_HERMITE_E:
        return (Recurrence){1, 1, 0, k};
    default:
        return (Recurrence){1, 1, 0, 0};
    }
}

/* sum += p·q, where `p` is used up. */
static gboolean add_product(Source *source, Span place, Expansion *sum, Expansion p,
                            const Expansion *q)
{
    g_auto(Expansion) product = p;
    return expansion_multiply(source, place, &product, q) &&
           expansion_add(source, place, sum, &product);
}

static gboolean sum_orthogonal(Source *source, Span place, Series series,
                               const Number *coefficients, int count, const Expansion *t,
                               Expansion *sum)
{
    g_auto(Expansion) older = {0};
    for (int k = count - 1; k >= 0; k--) {
        Recurrence here = recurrence(series, k), next = recurrence(series, k + 1);
        g_auto(Expansion) factor = expansion_ratio(here.offset, here.divisor);
        g_auto(Expansion) newer = expansion_from_number(&coefficients[k]);
        if (!add_product(source, place, &factor, expansion_ratio(here.slope, here.divisor), t) ||
            !add_product(source, place, &newer, expansion_steal(&factor), sum) ||
            !add_product(source, place, &newer, expansion_ratio(-next.before, next.divisor),
                         &older))
            return FALSE;
        expansion_clear(&older);
        older = expansion_steal(sum);
        *sum = expansion_steal(&newer);
    }
    return TRUE;
}

/* After step k, the sum is Σ b_j·C(n, j)·t^j·(1 − t)^(k − j) over j ≤ k. */
static gboolean sum_bernstein(Source *source, Span place, const Number *coefficients, int count,
                              const Expansion *t, Expansion *sum)
{
    g_auto(Expansion) rest = expansion_ratio(1, 1);
    g_auto(Expansion) power = expansion_ratio(1, 1);
    if (!add_product(source, place, &rest, expansion_ratio(-1, 1), t))
        return FALSE;
    for (int k = 0; k < count; k++) {
        g_auto(Expansion) term = expansion_ratio(1, 1);
        fmpz_bin_uiui(term.terms.re->coeffs, count - 1, k);
        if ((k > 0 && !expansion_multiply(source, place, &power, t)) ||
            !expansion_multiply(source, place, &term, &power) ||
            !expansion_multiply(source, place, sum, &rest) ||
            !add_product(source, place, sum, expansion_from_number(&coefficients[k]), &term))
            return FALSE;
    }
    return TRUE;
}

gboolean series_sum(Source *source, Span place, Series series, const Number *coefficients,
                    int count, const Expansion *t, Expansion *sum)
{
    static const char *const names[] = {
        [SERIES_CHEBYSHEV] = N_("Chebyshev"), [SERIES_LEGENDRE] = N_("Legendre"),
        [SERIES_LAGUERRE] = N_("Laguerre"),   [SERIES_HERMITE] = N_("Hermite"),
        [SERIES_HERMITE_E] = N_("Hermite"),   [SERIES_BERNSTEIN] = N_("Bernstein")};
    while (series != SERIES_BERNSTEIN && count > 1 && coefficients[count - 1].value == 0)
        count--;
    if (!source_check_degree(source, place, count - 1))
        return FALSE;
    if (series != SERIES_POWER)
        source_assume(source, CHOICE_NONE,
                      /* Translators: %s is the name of a mathematician, such as Chebyshev. */
                      _("Coefficients in the %s basis were converted to powers; distances are "
                        "those of the power coefficients."),
                      _(names[series]));
    gboolean summed = series == SERIES_BERNSTEIN
                          ? sum_bernstein(source, place, coefficients, count, t, sum)
                          : sum_orthogonal(source, place, series, coefficients, count, t, sum);
    sum->is_computed = TRUE;
    return summed;
}
