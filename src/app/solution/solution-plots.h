/* The convergence and roots plots of a solve, linked by the iteration slider. */
#pragma once

#include "solve/core/result.h"

#include <adwaita.h>

#define SOLUTION_TYPE_PLOTS (solution_plots_get_type())
G_DECLARE_FINAL_TYPE(SolutionPlots, solution_plots, SOLUTION, PLOTS, AdwBin)

/* Begins a solve of `problem` by 1 to 4 runs, one for each element of `options`. `names` label the
 * polynomials; it may be NULL, and so may each element, for F₁, F₂, …. All are copied. */
void solution_plots_begin(SolutionPlots *self, const Problem *problem, const char *const *names,
                          const Options *options, int count);

/* What the run at index `run` has just reported. */
void solution_plots_add_iteration(SolutionPlots *self, int run, const Iteration *iteration);

/* Ends a run. The result should have a history; with NULL, what was reported stays. */
void solution_plots_finish(SolutionPlots *self, int run, const Result *result);

/* Shows nothing. */
void solution_plots_clear(SolutionPlots *self);
