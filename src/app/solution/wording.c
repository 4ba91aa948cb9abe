/* The sentences about a solve as a whole. Those about one result come from io/outcome.h. */
#include "config.h"

#include "app/solution/wording.h"

#include "app/model/sentence.h"
#include "io/write/display.h"
#include "io/write/result-sentences.h"

#include <glib/gi18n.h>

enum {
    RATIO_DIGITS = 3
};

#define AGREEMENT 1.01

static char *describe_staleness(Runner *runner)
{
    const GError *fault = runner_get_fault(runner);
    if (fault)
        /* Translators: why the result is not solved again; a clause such as "F₂ has a mistake". */
        return g_strdup_printf(_("Out of date: %s"), fault->message);
    if (!runner_get_input(runner))
        return g_strdup(_("Out of date: enter at least two polynomials"));
    if (runner_get_state(runner) == RUNNER_RUNNING)
        return g_strdup(_("Out of date: still solving the earlier input"));
    return g_strdup(_("Out of date: press Solve"));
}

char *wording_state(Runner *runner, const Result *result)
{
    RunnerState state = runner_get_state(runner);
    if (runner_is_stale(runner))
        return describe_staleness(runner);
    if (state == RUNNER_RUNNING)
        return g_strdup(_("Solving…"));
    if (state == RUNNER_STOPPING)
        return g_strdup(_("Stopped. The best result so far will follow."));
    if (!result)
        return g_strdup(_("No result"));
    return g_strdup_printf(_("Approximate GCD of degree %d"), result->degree);
}

/* NULL unless several runs have ended with distances that can be compared. */
static char *compare_runs(Runner *runner)
{
    const Request *solved = runner_get_solved(runner);
    const Result *best = runner_get_result(runner, runner_get_best_run(runner));
    const Result *worst = best;
    for (int run = 0; run < solved->run_count; run++) {
        const Result *result = runner_get_result(runner, run);
        if (!result || result->degree != best->degree)
            return NULL;
        if (result->perturbation > worst->perturbation)
            worst = result;
    }
    double size = best->norm == NORM_RELATIVE ? 1 : poly_norm(g_ptr_array_index(best->nearest, 0));
    if (solved->run_count == 1 || best->perturbation <= ROUNDING_TOLERANCE * size)
        return NULL;
    double ratio = worst->perturbation / best->perturbation;
    if (ratio <= AGREEMENT)
        return g_strdup(_("The runs agree on Δ to within 1 percent."));
    g_autofree char *times = number_display(ratio, RATIO_DIGITS);
    /* Translators: a method, such as "Sylvester", and a number above 1. */
    return g_strdup_printf(_("The Δ of “%s” is %s times the smallest."),
                           method_label(worst->method, worst->as_published), times);
}

char *wording_outcome(Runner *runner, const Result *result)
{
    const Request *solved = runner_get_solved(runner);
    g_autoptr(GPtrArray) paragraphs = g_ptr_array_new_null_terminated(2, g_free, TRUE);
    if (result) {
        g_autofree char *meaning = result_describe(solved->problem, result);
        g_autofree char *comparison = compare_runs(runner);
        g_ptr_array_add(paragraphs, g_strjoin(" ", meaning, comparison, NULL));
    }
    for (int run = 0; run < solved->run_count; run++) {
        const GError *error = runner_get_error(runner, run);
        g_autofree char *sentence = error ? sentence_of_clause(error->message) : NULL;
        if (sentence && !g_ptr_array_find_with_equal_func(paragraphs, sentence, g_str_equal, NULL))
            g_ptr_array_add(paragraphs, g_steal_pointer(&sentence));
    }
    return g_strjoinv("\n", (char **)paragraphs->pdata);
}
