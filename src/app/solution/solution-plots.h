/* The plots of a solve, linked by the iteration slider. They come in views: the frequency response
 * of a fraction or the convergence, each beside the roots; and the matrices. */
#pragma once

#include "app/widgets/plot-area.h"
#include "solve/fraction/reduction.h"
#include "solve/roots/multiple-roots.h"

#include <adwaita.h>

#define SOLUTION_TYPE_PLOTS (solution_plots_get_type())
G_DECLARE_FINAL_TYPE(SolutionPlots, solution_plots, SOLUTION, PLOTS, AdwBin)

/* Begins a solve of `problem` by a run for each element of `options`. `names` label the
 * polynomials; it may be NULL, and so may each element, for F₁, F₂, …. All are copied. */
void solution_plots_begin(SolutionPlots *self, const Problem *problem, const char *const *names,
                          const Options *options, int count);

/* What the run at index `run` has just reported. */
void solution_plots_add_iteration(SolutionPlots *self, int run, const Iteration *iteration);

/* Ends a run. The result should have a history; with NULL, what was reported stays. `reduction` is
 * NULL but for a fraction. */
void solution_plots_finish(SolutionPlots *self, int run, const Result *result,
                           const Reduction *reduction);

/* Each may be NULL. The first ends the solve of a single polynomial, which has no runs. */
void solution_plots_show_roots(SolutionPlots *self, const RootsResult *roots);
void solution_plots_show_response(SolutionPlots *self, const Reduction *reduction);

/* Offers the views that have something to show. Until then, the plots keep their places. */
void solution_plots_arrange(SolutionPlots *self);

/* Shows nothing. */
void solution_plots_clear(SolutionPlots *self);

PlotArea *solution_plots_get_roots(SolutionPlots *self);
