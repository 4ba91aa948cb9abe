/* Drawing happens on the main thread, so its cost must level off as the data grow: a hundred times
 * the iterations, cases or roots may take no more than so many times as long. */
#include "sample.h"

#include "experiment/generate.h"
#include "plot/canvas/export.h"
#include "plot/convergence/convergence.h"
#include "plot/experiment/scatter.h"
#include "plot/roots/roots.h"

#include <math.h>

enum {
    GROWTH = 100,
    ALLOWED_RATIO = 20,
    REPEATS = 5,
};

static double milliseconds_to_draw(Plot *plot)
{
    plot_complete(plot, FIGURE_WIDTH, FIGURE_HEIGHT);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, FIGURE_WIDTH, FIGURE_HEIGHT);
    cairo_t *cr = cairo_create(image);
    Pen pen;
    pen_init(&pen, cr, THEME_LIGHT, NULL);
    double least = INFINITY;
    for (int k = 0; k < REPEATS; k++) {
        gint64 start = g_get_monotonic_time();
        plot_draw(plot, &pen, FIGURE_WIDTH, FIGURE_HEIGHT);
        least = fmin(least, (double)(g_get_monotonic_time() - start) / G_TIME_SPAN_MILLISECOND);
    }
    pen_clear(&pen);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return least;
}

static double draw_iterations(int count)
{
    PlotRun run;
    plot_run_init(&run, &(Options){METHOD_BEZOUT, .as_published = TRUE});
    for (int k = 0; k < count; k++)
        sample_step(&run, k == 0 ? PHASE_START : PHASE_METHOD, exp(sin(k)), 1, 1);
    g_autoptr(Plot) plot = convergence_plot_new();
    convergence_plot_set_runs(plot, &run, 1);
    double time = milliseconds_to_draw(plot);
    plot_run_clear(&run);
    return time;
}

static double draw_cases(int count)
{
    g_autoptr(Plot) plot = scatter_plot_new();
    for (int k = 0; k < count; k++) {
        Trial best = {TRUE, STATUS_CONVERGED, exp(sin(k))}, worse = best;
        worse.perturbation *= exp(pow(sin(0.37 * k), 8));
        scatter_plot_add(plot,
                         &(ExperimentCase){.trials = {{best, worse, best}, {best, best, best}}});
    }
    return milliseconds_to_draw(plot);
}

static double draw_roots(int count)
{
    Recipe recipe = recipe_default();
    recipe.polynomials = count / recipe.input_degree;
    g_autoptr(Problem) problem = generate_problem(&recipe, 0, NULL);
    g_autoptr(Plot) plot = roots_plot_new();
    roots_plot_set_problem(plot, problem, NULL);
    return milliseconds_to_draw(plot);
}

static gboolean levels_off(const char *what, double (*draw)(int count))
{
    int few = 1000, many = few * GROWTH;
    double short_time = draw(few), long_time = draw(many);
    g_print("%-10s %d: %.1f ms, %d: %.1f ms, ratio %.1f (at most %d)\n", what, few, short_time,
            many, long_time, long_time / short_time, ALLOWED_RATIO);
    return long_time <= ALLOWED_RATIO * short_time;
}

int main(void)
{
    int passed = levels_off("iterations", draw_iterations);
    passed += levels_off("cases", draw_cases);
    passed += levels_off("roots", draw_roots);
    return passed == 3 ? EXIT_SUCCESS : EXIT_FAILURE;
}
