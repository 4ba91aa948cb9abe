/* What stands above the plots: the answer, what it means, the runs, warnings, a suggestion and the
 * verdict of a comparison.
 *
 * Signal "picked": the user has chosen another run. */
#pragma once

#include "app/model/runner.h"

#include <adwaita.h>

#define SOLUTION_TYPE_SUMMARY (solution_summary_get_type())
G_DECLARE_FINAL_TYPE(SolutionSummary, solution_summary, SOLUTION, SUMMARY, GtkWidget)

/* Once. The runner must outlive the summary. */
void solution_summary_set_runner(SolutionSummary *self, Runner *runner);

/* The runner must have runs. */
void solution_summary_update(SolutionSummary *self);

/* The run whose answer is shown. */
int solution_summary_get_run(SolutionSummary *self);

/* While it is held it keeps its height whatever it says, so that what lies below stays still. */
void solution_summary_hold(SolutionSummary *self, gboolean is_held);
