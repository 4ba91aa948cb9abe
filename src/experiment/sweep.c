/* Keeps each point's cases, and takes medians and shares over them. */
#include "config.h"

#include "experiment/sweep.h"

#include "experiment/summary.h"

#include <glib/gi18n-lib.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#define NORMAL_95 1.959964 /* 95 % of a normal distribution lie within so many deviations */

typedef struct {
    Recipe recipe;
    GPtrArray *cases;
    gboolean is_measured;
    SweepFigures figures[EXPERIMENT_VARIANTS][METHOD_COUNT];
} SweepPoint;

struct Sweep {
    SweepSize size;
    int count;
    int length;
    int begun;
    SweepPoint *points;
};

const char *sweep_size_name(SweepSize size)
{
    static const char *const names[] = {"n", "m", "d", "noise"};
    return names[size];
}

const char *sweep_size_label(SweepSize size)
{
    static const char *const labels[] = {N_("Polynomials n"), N_("Input degree m"),
                                         N_("GCD degree d"), N_("Noise")};
    return _(labels[size]);
}

Sweep *sweep_new(SweepSize size, const GArray *recipes, int count)
{
    Sweep *sweep = g_new(Sweep, 1);
    *sweep = (Sweep){size, count, (int)recipes->len, 0, g_new0(SweepPoint, recipes->len)};
    for (int k = 0; k < sweep->length; k++) {
        sweep->points[k].recipe = g_array_index(recipes, Recipe, k);
        sweep->points[k].cases =
            g_ptr_array_new_with_free_func((GDestroyNotify)experiment_case_free);
    }
    return sweep;
}

void sweep_free(Sweep *sweep)
{
    for (int k = 0; k < sweep->length; k++)
        g_ptr_array_unref(sweep->points[k].cases);
    g_free(sweep->points);
    g_free(sweep);
}

int sweep_add(Sweep *sweep, const ExperimentCase *record)
{
    int point = record->index / sweep->count;
    g_ptr_array_add(sweep->points[point].cases, experiment_case_copy(record));
    sweep->points[point].is_measured = FALSE;
    sweep->begun = MAX(sweep->begun, point + 1);
    return point;
}

SweepSize sweep_size(const Sweep *sweep)
{
    return sweep->size;
}

const Recipe *sweep_recipe(const Sweep *sweep, int point)
{
    return &sweep->points[point].recipe;
}

double sweep_value(const Sweep *sweep, int point)
{
    const Recipe *recipe = sweep_recipe(sweep, point);
    double values[] = {recipe->polynomials, recipe->input_degree, recipe->degree, recipe->noise};
    return values[sweep->size];
}

int sweep_points(const Sweep *sweep)
{
    return sweep->length;
}

int sweep_points_begun(const Sweep *sweep)
{
    return sweep->begun;
}

const GPtrArray *sweep_cases(const Sweep *sweep, int point)
{
    return sweep->points[point].cases;
}

int sweep_entrants(Entrant entrants[MOST_ENTRANTS])
{
    int count = 0;
    FOR_TRIALS (variant, method)
        entrants[count++] = (Entrant){variant, method};
    entrants[count++] = (Entrant){EXPERIMENT_STABILISED, METHOD_AUTO};
    return count;
}

/* Sorts the values. */
static Spread quartiles_of(double *values, int count)
{
    gsl_sort(values, 1, count);
    return (Spread){gsl_stats_quantile_from_sorted_data(values, 1, count, 0.25),
                    gsl_stats_quantile_from_sorted_data(values, 1, count, 0.5),
                    gsl_stats_quantile_from_sorted_data(values, 1, count, 0.75)};
}

/* Wilson's score interval, which unlike the usual one has a width at 0 and at 1. */
static Spread interval_of(int part, int whole)
{
    double share = (double)part / whole, weight = NORMAL_95 * NORMAL_95 / whole;
    double centre = (share + weight / 2) / (1 + weight);
    double reach = sqrt(weight * (share * (1 - share) + weight / 4)) / (1 + weight);
    return (Spread){part == 0 ? 0 : centre - reach, share, part == whole ? 1 : centre + reach};
}

static SweepFigures measure(const GPtrArray *cases, Entrant entrant)
{
    SweepFigures figures = {0};
    g_autofree double *seconds = g_new(double, cases->len);
    g_autofree double *iterations = g_new(double, cases->len);
    for (guint k = 0; k < cases->len; k++) {
        const ExperimentCase *record = g_ptr_array_index(cases, k);
        const Trial *trial = entrant.method == METHOD_AUTO
                                 ? &record->automatic
                                 : &record->trials[entrant.variant][entrant.method];
        if (!trial->solved)
            continue;
        seconds[figures.solved] = trial->seconds;
        iterations[figures.solved++] = trial->iterations + trial->refinement_iterations;
        figures.reached_best += trial_reaches_best(trial, record);
    }
    if (figures.solved == 0) {
        for (Measure k = 0; k < MEASURES; k++)
            figures.spreads[k] = (Spread){NAN, NAN, NAN};
        return figures;
    }
    figures.spreads[MEASURE_SECONDS] = quartiles_of(seconds, figures.solved);
    figures.spreads[MEASURE_ITERATIONS] = quartiles_of(iterations, figures.solved);
    figures.spreads[MEASURE_REACHED] = interval_of(figures.reached_best, figures.solved);
    return figures;
}

const SweepFigures *sweep_figures(const Sweep *sweep, int point, Entrant entrant)
{
    SweepPoint *at = &sweep->points[point];
    Entrant all[MOST_ENTRANTS];
    for (int k = at->is_measured ? 0 : sweep_entrants(all); k-- > 0;)
        at->figures[all[k].variant][all[k].method] = measure(at->cases, all[k]);
    at->is_measured = TRUE;
    return &at->figures[entrant.variant][entrant.method];
}
