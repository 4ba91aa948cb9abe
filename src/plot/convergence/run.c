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

/* Runs are numbered through the table of methods. `auto` is never compared, and takes the first
 * look. */
static int look_of(Method method, gboolean as_published)
{
    return 2 * (MAX((int)method, 1) - 1) + (as_published ? 1 : 0);
}

Marker plot_run_marker(Theme theme, Method method, gboolean as_published)
{
    static const Ink inks[] = {INK_BLUE, INK_VERMILION, INK_GREEN, INK_PURPLE};
    static const Shape shapes[] = {SHAPE_CIRCLE, SHAPE_CIRCLE, SHAPE_DIAMOND, SHAPE_DIAMOND};
    int look = look_of(method, as_published), count = G_N_ELEMENTS(inks);
    /* When the colours come round again, they meet other shapes. */
    return (Marker){shapes[(look + 2 * (look / count)) % count], TRUE,
                    palette_ink(theme, inks[look % count])};
}

Stroke plot_run_stroke(Theme theme, Method method, gboolean as_published)
{
    /* Later methods are drawn over the first, and often take the very same steps. */
    return (Stroke){plot_run_marker(theme, method, as_published).color,
                    look_of(method, FALSE) == 0 ? 2.1 : 1.3,
                    as_published ? DASH_DASHED : DASH_SOLID};
}
