/* The frequency response of a fraction, gain over phase: the reduced fraction laid over the
 * original, with the places where they differ most. */
#pragma once

#include "plot/canvas/plot.h"
#include "solve/fraction/reduction.h"

enum {
    RESPONSE_ORIGINAL,
    RESPONSE_REDUCED,
    RESPONSE_SUGGESTED, /* the fraction that the suggestion would leave */
    RESPONSE_CURVES,
    RESPONSE_CHANGE = RESPONSE_CURVES,
};

/* The panels. */
enum {
    RESPONSE_GAIN,
    RESPONSE_PHASE,
    RESPONSE_PANELS,
};

Plot *response_plot_new(void);

/* Copies what it needs; NULL for nothing. The view stays while the original is the same. */
void response_plot_set_reduction(Plot *plot, const Reduction *reduction);
