/* The public options, and the progress callback. */
#include "api/handles.h"

SAME_VALUE(METHOD_AUTO);
SAME_VALUE(METHOD_BEZOUT);
SAME_VALUE(METHOD_SYLVESTER);
SAME_VALUE(PHASE_START);
SAME_VALUE(PHASE_METHOD);
SAME_VALUE(PHASE_REFINEMENT);

gpgcd_options *gpgcd_options_new(void)
{
    return g_new0(gpgcd_options, 1);
}

void gpgcd_options_free(gpgcd_options *options)
{
    g_free(options);
}

void gpgcd_options_set_method(gpgcd_options *options, gpgcd_method method)
{
    options->core.method = (Method)method;
}

void gpgcd_options_set_as_published(gpgcd_options *options, bool as_published)
{
    options->core.as_published = as_published;
}

void gpgcd_options_set_refine(gpgcd_options *options, bool refine)
{
    options->core.no_refine = !refine;
}

void gpgcd_options_set_diagnostics(gpgcd_options *options, bool diagnostics)
{
    options->core.diagnostics = diagnostics;
}

void gpgcd_options_set_stop(gpgcd_options *options, double epsilon)
{
    options->core.stop = epsilon;
}

void gpgcd_options_set_step(gpgcd_options *options, double alpha)
{
    options->core.step = alpha;
}

void gpgcd_options_set_max_iterations(gpgcd_options *options, int iterations)
{
    options->core.max_iterations = iterations;
}

void gpgcd_options_set_time_limit(gpgcd_options *options, double seconds)
{
    options->core.time_limit = seconds;
}

static gboolean forward_progress(const Iteration *iteration, gpointer data)
{
    const gpgcd_options *options = data;
    gpgcd_iteration shown = {
        .phase = (gpgcd_phase)iteration->phase,
        .step = iteration->step,
        .constraint = iteration->constraint,
        .perturbation = iteration->perturbation,
        .seconds = iteration->seconds,
        .gcd = polynomial_handle(iteration->gcd),
    };
    return options->progress(&shown, options->data);
}

void gpgcd_options_set_progress(gpgcd_options *options, gpgcd_progress_func progress, void *data)
{
    options->progress = progress;
    options->data = data;
    options->core.progress = progress ? forward_progress : NULL;
    options->core.data = options;
}
