/* Validation and names of the options. */
#include "config.h"

#include "solve/core/options.h"
#include "solve/core/problem.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const char *fault_of(const Options *options)
{
    if (options->as_published && !method_variant(options->method, TRUE))
        return _("only the methods bezout and sylvester have a published variant: choose one");
    if (!(options->stop >= 0 && isfinite(options->stop)))
        return _("the stop criterion must be a positive number");
    if (!(options->step >= 0 && options->step <= 1))
        return _("the step width must be above 0 and at most 1");
    if (options->max_iterations < 0)
        return _("the iteration limit must be at least 1");
    if (!(options->time_limit >= 0))
        return _("the time limit must be a positive number of seconds");
    return NULL;
}

gboolean options_validate(const Options *options, GError **error)
{
    const char *fault = fault_of(options);
    if (fault)
        g_set_error_literal(error, SOLVE_ERROR, SOLVE_ERROR_OPTIONS, fault);
    return !fault;
}

const char *phase_name(Phase phase)
{
    static const char *const names[] = {"start", "method", "refinement"};
    return names[phase];
}
