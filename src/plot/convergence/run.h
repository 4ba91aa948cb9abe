/* One solve as the convergence and roots plots see it, and the look that it has in both. */
#pragma once

#include "plot/canvas/marker.h"
#include "plot/canvas/pen.h"
#include "solve/core/result.h"

/* In both plots, the series below this number are the runs. */
enum {
    PLOT_RUNS = 2 * (METHOD_COUNT - 1)
};

/* For `iteration` arguments: after the last one. */
enum {
    ITERATION_END = -1
};

typedef struct {
    Method method;
    gboolean as_published;
    double stop;     /* ε, or 0 while that is unknown */
    GArray *history; /* of Iteration; the index is the iteration's number */
    Result *result;  /* NULL until there is one */
} PlotRun;

void plot_run_init(PlotRun *run, const Options *options);
void plot_run_clear(PlotRun *run);

/* A starting guess begins the history anew. */
void plot_run_add(PlotRun *run, const Iteration *iteration);

/* The result's history, if it has one, replaces what was added. */
void plot_run_finish(PlotRun *run, const Result *result);

static inline const Iteration *plot_run_iteration(const PlotRun *run, int number)
{
    return &g_array_index(run->history, Iteration, number);
}

/* The published variants are warm and dashed, the stabilised ones cool and solid, and each method
 * has its shape. */
Marker plot_run_marker(Theme theme, Method method, gboolean as_published);
Stroke plot_run_stroke(Theme theme, Method method, gboolean as_published);
