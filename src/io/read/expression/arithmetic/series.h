/* Sums over the bases of polynomials, turned into powers exactly. */
#pragma once

#include "io/read/expression/arithmetic/expansion.h"

typedef enum {
    SERIES_POWER,
    SERIES_CHEBYSHEV,
    SERIES_LEGENDRE,
    SERIES_LAGUERRE,
    SERIES_HERMITE,
    SERIES_HERMITE_E, /* the probabilists' */
    SERIES_BERNSTEIN,
} Series;

/* Sets `sum`, which starts as zero, to Σ coefficients[k]·B_k(t), and says so among the source's
 * assumptions. */
gboolean series_sum(Source *source, Span place, Series series, const Number *coefficients,
                    int count, const Expansion *t, Expansion *sum);
