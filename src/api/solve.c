/* The public solve, and its errors. */
#include "config.h"

#include "api/handles.h"
#include "solve/solve.h"
#include "translations.h"

#include <glib/gi18n-lib.h>

/* A library has no main() to do this in. */
__attribute__((constructor)) static void on_load(void)
{
    translations_bind();
}

const char *gpgcd_version(void)
{
    return VERSION;
}

static gpgcd_error_code code_of(const GError *fault)
{
    switch ((SolveError)fault->code) {
    case SOLVE_ERROR_OPTIONS:
        return GPGCD_ERROR_OPTIONS;
    case SOLVE_ERROR_CONSTRAINTS:
        return GPGCD_ERROR_CONSTRAINTS;
    case SOLVE_ERROR_LIMIT:
        return GPGCD_ERROR_LIMIT;
    case SOLVE_ERROR_PROBLEM:
        break;
    }
    return GPGCD_ERROR_PROBLEM;
}

static gpgcd_error *error_new(const GError *fault)
{
    gpgcd_error *error = g_new(gpgcd_error, 1);
    error->code = code_of(fault);
    error->message = g_strdup(fault->message);
    return error;
}

void gpgcd_error_free(gpgcd_error *error)
{
    if (error)
        g_free((char *)error->message);
    g_free(error);
}

/* The faults that only a C caller can make, or NULL; the core checks the rest. */
static GError *fault_of_call(const gpgcd_problem *problem, const Options *options)
{
    if (!problem)
        /* Translators: an error of a C programmer; keep NULL. */
        return g_error_new_literal(SOLVE_ERROR, SOLVE_ERROR_PROBLEM, _("the problem is NULL"));
    if (problem->fault)
        return g_error_copy(problem->fault);
    if ((unsigned)problem->core->norm > NORM_RELATIVE)
        return g_error_new(SOLVE_ERROR, SOLVE_ERROR_PROBLEM, _("there is no norm number %d"),
                           (int)problem->core->norm);
    if ((unsigned)options->method >= METHOD_COUNT)
        return g_error_new(SOLVE_ERROR, SOLVE_ERROR_OPTIONS, _("there is no method number %d"),
                           (int)options->method);
    return NULL;
}

gpgcd_result *gpgcd_solve(const gpgcd_problem *problem, const gpgcd_options *options,
                          gpgcd_error **error)
{
    static const Options defaults;
    const Options *core = options ? &options->core : &defaults;

    g_autoptr(GError) fault = fault_of_call(problem, core);
    Result *result = fault ? NULL : solve(problem->core, core, &fault);
    if (error)
        *error = fault ? error_new(fault) : NULL;
    return (gpgcd_result *)result;
}
