/* A run and its result in words, translated. */
#pragma once

#include "solve/core/result.h"

/* Short enough for a table or a legend. */
const char *status_label(Status status);

/* 0.214 ms, 3.2 s */
char *duration_display(double seconds);

/* Rounded down, so that it is still a bound. */
char *lower_bound_display(double bound);

/* Whether Δ is so large beside the coefficients that the factor means little. */
gboolean result_fits_poorly(const Problem *problem, const Result *result);

/* For the window: a few sentences on what the result means and, if it is poor, what to try. */
char *result_describe(const Problem *problem, const Result *result);

#define outcome_describe result_describe
#define run_label method_label
