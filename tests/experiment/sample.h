/* A summary of made-up cases, small enough to work out on paper. */
#pragma once

#include "experiment/summary.h"

/* The stabilised variants and the automatic method always reach Δ = 1. */
static inline ExperimentCase sample_case(int degree, double bezout, double sylvester, int steps)
{
    Trial best = {TRUE, STATUS_CONVERGED, 1, 0.001, 3, 1, 0};
    return (ExperimentCase){
        .name = "=1+1",
        .degree = degree,
        .trials = {{[METHOD_BEZOUT] = {TRUE, STATUS_CONVERGED, bezout, 0.002 * steps, steps, 0,
                                       1e-9 * steps},
                    [METHOD_SYLVESTER] = {TRUE, STATUS_DIVERGED, sylvester, 0.01, 5, 0, 1e-12}},
                   {[METHOD_BEZOUT] = best, [METHOD_SYLVESTER] = best}},
        .automatic = best,
        .best = 1,
    };
}

static inline ExperimentSummary *sample_summary(void)
{
    ExperimentCase cases[] = {
        sample_case(4, 9, 1, 50),    /* not close */
        sample_case(3, 1, 1.5, 2),   /* close, just */
        sample_case(3, 1.02, 1, 4),  /* close, but not within 1 % */
        sample_case(3, 1, 1, 9),     /* equal */
        sample_case(3, 1, 1.51, 99), /* not close, just */
    };
    ExperimentSummary *summary = experiment_summary_new(SUMMARY_CLOSE);
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++)
        experiment_summary_add(summary, &cases[k]);
    return summary;
}
