/* What the parts of the convergence plot share: its values and axes, its drawing, and its text. */
#pragma once

#include "plot/canvas/plot-type.h"
#include "plot/convergence/convergence.h"

typedef struct {
    Plot plot;
    const PlotRun *runs;
    int count;
    double rounding;
    gboolean keeps_some; /* polynomials, which an early factor may miss for a Δ below the best */
    double best[PLOT_RUNS]; /* the least Δ that any run found for this run's degree */
    Quantity quantity;
    gboolean against_time;
    int cursor;
} Convergence;

/* The values of an iteration; y is NaN where it has no point. */
Point convergence_values(const Convergence *self, int series, int number);

/* How many iterations of a run are shown. */
int convergence_length(const Convergence *self, int series);

/* The ε to draw for a run, or 0. */
double convergence_stop(const Convergence *self, int series);

void convergence_list_keys(const Plot *plot, Theme theme, GArray *keys);
void convergence_draw(const Plot *plot, Scene *scene, Pen *pen);

char *convergence_read_target(const Plot *plot, const Target *target);
char *convergence_describe(const Plot *plot);
