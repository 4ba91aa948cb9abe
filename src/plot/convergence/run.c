/* The history of a run, live or finished, and its colours. */
#include "plot/convergence/run.h"

void plot_run_init(PlotRun *run, const Options *options)
{
    *run = (PlotRun){options->method, options->as_published, options->stop, history_new()};
}

void plot_run_clear(PlotRun *run)
{
    g_clear_pointer(&run->history, g_array_unref);
    g_clear_pointer(&run->result, result_unref);
}

static void append(PlotRun *run, Iteration iteration)
{
    iteration.gcd = poly_ref(iteration.gcd);
    g_array_append_val(run->history, iteration);
}

void plot_run_add(PlotRun *run, const Iteration *iteration)
{
    if (iteration->phase == PHASE_START)
        g_array_set_size(run->history, 0);
    append(run, *iteration);
}

void plot_run_finish(PlotRun *run, const Result *result)
{
    g_clear_pointer(&run->result, result_unref);
    run->result = result_ref(result);
    run->stop = result->stop;
    if (!result->history)
        return;
    g_array_set_size(run->history, 0);
    for (guint i = 0; i < result->history->len; i++)
        append(run, g_array_index(result->history, Iteration, i));
}

Marker plot_run_marker(Theme theme, Method method, gboolean as_published)
{
    static const struct {
        Shape shape;
        Ink stabilised, published;
    } looks[] = {
        [METHOD_AUTO] = {SHAPE_CIRCLE, INK_BLUE, INK_BLUE},
        [METHOD_BEZOUT] = {SHAPE_CIRCLE, INK_BLUE, INK_VERMILION},
        [METHOD_SYLVESTER] = {SHAPE_DIAMOND, INK_GREEN, INK_PURPLE},
    };
    Ink ink = as_published ? looks[method].published : looks[method].stabilised;
    return (Marker){looks[method].shape, TRUE, palette_ink(theme, ink)};
}

Stroke plot_run_stroke(Theme theme, Method method, gboolean as_published)
{
    /* Sylvester is drawn over Bézout, and often takes the very same steps. */
    return (Stroke){plot_run_marker(theme, method, as_published).color,
                    method == METHOD_SYLVESTER ? 1.3 : 2.1,
                    as_published ? DASH_DASHED : DASH_SOLID};
}
