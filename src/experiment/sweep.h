/* A sweep: the experiment at several values of one size, and how each method fares at each. */
#pragma once

#include "experiment/experiment.h"

typedef enum {
    SWEEP_POLYNOMIALS,
    SWEEP_INPUT_DEGREE,
    SWEEP_DEGREE,
    SWEEP_NOISE,
    SWEEP_SIZES,
} SweepSize;

enum {
    SWEEP_MOST_VALUES = 100,
    SWEEP_MOST_CASES = 200000, /* in all: a sweep keeps their records, for the medians */
};

/* The fixed name of files and the command line: n, m, d or noise. */
const char *sweep_size_name(SweepSize size);

/* Translated, such as "Polynomials n". */
const char *sweep_size_label(SweepSize size);

/* Of Recipe, validated and rising: `base` at each of the values in `text`. Those are numbers and
 * ranges, between commas or spaces. A range is 2..8, which for the noise goes by powers of ten, or
 * 10:5:30 with its step in the middle. If `base` has degree 0, d is half of m. NULL, with a
 * SOLVE_ERROR, if that cannot be run with `count` problems for each. */
GArray *sweep_recipes(const Recipe *base, SweepSize size, const char *text, int count,
                      GError **error);

typedef enum {
    MEASURE_SECONDS,
    MEASURE_ITERATIONS, /* with those of refinement */
    MEASURE_REACHED,    /* the share of the cases within SUMMARY_REACH of the best Δ */
    MEASURES,
} Measure;

/* The median between its quartiles; for a share, its 95 % confidence interval. */
typedef struct {
    double low, middle, high;
} Spread;

/* One method at one value. */
typedef struct {
    int solved; /* the spreads are NaN if this is 0 */
    int reached_best;
    Spread spreads[MEASURES];
} SweepFigures;

typedef struct Sweep Sweep;

/* For the plan with these recipes and this count. */
Sweep *sweep_new(SweepSize size, const GArray *recipes, int count);
void sweep_free(Sweep *sweep);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sweep, sweep_free)

/* Copies the record, and returns its point. */
int sweep_add(Sweep *sweep, const ExperimentCase *record);

SweepSize sweep_size(const Sweep *sweep);
const Recipe *sweep_recipe(const Sweep *sweep, int point);
double sweep_value(const Sweep *sweep, int point);

/* How many points there are, and how many of them, from the first, have cases. */
int sweep_points(const Sweep *sweep);
int sweep_points_begun(const Sweep *sweep);

/* Of ExperimentCase, in order. */
const GPtrArray *sweep_cases(const Sweep *sweep, int point);

/* What is measured: each method in each of its variants, and last METHOD_AUTO. */
typedef struct {
    ExperimentVariant variant;
    Method method;
} Entrant;

enum {
    MOST_ENTRANTS = EXPERIMENT_VARIANTS * METHOD_COUNT
};

int sweep_entrants(Entrant entrants[MOST_ENTRANTS]);

/* Worked out when first asked for after a change, so not for several threads at once. */
const SweepFigures *sweep_figures(const Sweep *sweep, int point, Entrant entrant);
