/* The roots plot: the complex plane with the roots of the inputs, those of each run's GCD as rings,
 * and Δ(z) behind them. A click on a trail picks its iteration. */
#pragma once

#include "plot/canvas/plot.h"
#include "plot/convergence/run.h"

enum {
    ROOTS_TRAILS = PLOT_RUNS, /* the series after the runs */
    ROOTS_NEAREST,            /* hidden at first */
    ROOTS_HEAT,
    ROOTS_FIRST_INPUT,
};

Plot *roots_plot_new(void);

/* Copies both; NULL for no problem. `names`, and each of its elements, may be NULL for F₁, F₂, ….
 * What was worked out, and the view, stay if the polynomials are the same as before; the result
 * says whether they differ. */
gboolean roots_plot_set_problem(Plot *plot, const Problem *problem, const char *const *names);

/* Borrows up to PLOT_RUNS runs, and shows none of them until roots_plot_end_run(). */
void roots_plot_set_runs(Plot *plot, const PlotRun *runs, int count);
void roots_plot_end_run(Plot *plot, int run);

/* The iteration whose GCD is shown, or ITERATION_END for the result's. */
void roots_plot_set_iteration(Plot *plot, int iteration);
