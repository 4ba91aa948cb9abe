/* What the parts of the roots plot share: roots.c keeps the data, roots-draw.c draws them, and
 * roots-text.c puts them into words. */
#pragma once

#include "plot/canvas/plot-type.h"
#include "plot/roots/heat.h"
#include "plot/roots/root-list.h"
#include "plot/roots/roots.h"

/* Inputs beyond so many share the last entry of the legend. */
enum {
    NAMED_INPUTS = 12
};

typedef struct {
    Plot plot;
    RootList *inputs;
    GPtrArray *names; /* of char *, one for each input */
    Norm norm;
    Heat *heat;

    const PlotRun *runs;
    int count;
    RootList *trails[PLOT_RUNS];  /* backwards: the result's GCD, then those of the history */
    RootList *nearest[PLOT_RUNS]; /* of the result's nearest polynomials */
    int cursor;
} Roots;

/* A target has its root in `part`, and in `item` the index of its polynomial in the list. Its
 * series is that of the first input for all inputs, the run for a ring or a trail, and for a
 * nearest polynomial the run plus this: */
enum {
    TARGET_NEAREST = LEGEND_SERIES
};

double complex roots_of_target(const Roots *self, const Target *target);

int roots_series_of_input(int index);

/* Between a run's iterations and the indices of its trail. */
int roots_trail_index(const Roots *self, int run, int iteration);
int roots_trail_iteration(const Roots *self, int run, int index);

void roots_list_keys(const Plot *plot, Theme theme, GArray *keys);
void roots_draw_ground(const Plot *plot, Scene *scene, Pen *pen);
void roots_draw(const Plot *plot, Scene *scene, Pen *pen);

char *roots_describe(const Plot *plot);
char *roots_read_target(const Plot *plot, const Target *target);
char *roots_read_place(const Plot *plot, Point values);
