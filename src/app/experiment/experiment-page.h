/* The Experiment page: the paper's tables and a scatter plot, on generated or given problems, and
 * sweeps over one size. The window's button runs and stops it.
 *
 * Signal "case-opened" (const Problem *problem, const char *name): the user wants to see that
 * case. Both are borrowed.
 * Property "running" (boolean, read-only). */
#pragma once

#include <adwaita.h>

#define EXPERIMENT_TYPE_PAGE (experiment_page_get_type())
G_DECLARE_FINAL_TYPE(ExperimentPage, experiment_page, EXPERIMENT, PAGE, AdwBin)

void experiment_page_start(ExperimentPage *self);
void experiment_page_stop(ExperimentPage *self);

/* Runs the problems of a JSON Lines file instead of generated ones. */
void experiment_page_open_batch(ExperimentPage *self, GFile *file);
