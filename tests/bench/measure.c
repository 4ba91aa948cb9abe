/* Timing of planted problems. */
#include "measure.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

Recipe planted_recipe(int n, int m, int d)
{
    Recipe recipe = recipe_default();
    recipe.polynomials = n;
    recipe.input_degree = m;
    recipe.degree = d;
    return recipe;
}

double median_of(double *values, int count)
{
    return gsl_stats_select(values, 1, count, count / 2);
}

double median_seconds(const Recipe *recipe, int count, const Options *options, double tolerance)
{
    g_autofree double *seconds = g_new(double, count);
    for (int i = 0; i < count; i++) {
        g_auto(Planted) planted = {0};
        g_autoptr(Problem) problem = generate_problem(recipe, i, &planted);
        if (tolerance > 0) {
            problem->goal = GOAL_TOLERANCE;
            problem->tolerance = tolerance;
        }
        g_autoptr(Result) result = solve(problem, options, NULL);
        gboolean right =
            result && (options->as_published ||
                       (result->degree >= recipe->degree &&
                        result->perturbation <= fmax(planted.perturbation, tolerance)));
        seconds[i] = right ? result->seconds : INFINITY;
    }
    return median_of(seconds, count);
}

static int report(const char *what, double value, const char *relation, double limit, gboolean met)
{
    g_print("%-72s %9.3g  (%s %g)%s\n", what, value, relation, limit, met ? "" : "  MISSED");
    return met ? 0 : 1;
}

int report_at_most(const char *what, double value, double limit)
{
    return report(what, value, "at most", limit, value <= limit);
}

int report_at_least(const char *what, double value, double limit)
{
    return report(what, value, "at least", limit, value >= limit);
}
