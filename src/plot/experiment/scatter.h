/* The experiment's scatter plot: Δ of Bézout against Δ of Sylvester, a point for each case and
 * variant. A click picks the index of a case. */
#pragma once

#include "experiment/experiment.h"
#include "plot/canvas/plot.h"

/* The series are the values of ExperimentVariant, and then: */
enum {
    SCATTER_UNCONVERGED = EXPERIMENT_VARIANTS,
    SCATTER_DIAGONAL,
};

Plot *scatter_plot_new(void);
void scatter_plot_add(Plot *plot, const ExperimentCase *record);
void scatter_plot_clear(Plot *plot);

/* Of the case that was added as number `index`, from 0. */
const char *scatter_plot_name(const Plot *plot, int index);
