/* Each choice is one call of document_set_settings(). */
#include "app/model/choices.h"

static const Result *present_result(Runner *runner)
{
    int run = runner_get_best_run(runner);
    return run < 0 || runner_is_stale(runner) ? NULL : runner_get_result(runner, run);
}

static void ask_for_degree(Settings *settings, int degree, Norm norm)
{
    settings->goal = GOAL_DEGREE;
    settings->degree = degree;
    /* That norm is no setting. It follows from the goal, or from stated uncertainties. */
    if (norm != NORM_DIGITS)
        settings->norm = norm;
}

gboolean choices_has_suggestion(Runner *runner)
{
    const Result *result = present_result(runner);
    const RootsResult *roots = runner_is_stale(runner) ? NULL : runner_get_roots(runner);
    return (result && result->alternative) || (roots && roots->suggested);
}

void choices_use_suggestion(Document *document, Runner *runner)
{
    if (!choices_has_suggestion(runner))
        return;
    Settings settings = *document_get_settings(document);
    const Result *result = present_result(runner);
    if (!result || result->alternative->goal == GOAL_DIGITS)
        settings.goal = GOAL_DIGITS;
    else
        ask_for_degree(&settings, result->alternative->degree, result->alternative->norm);
    document_set_settings(document, &settings, NULL);
}

void choices_use_degree(Document *document, int degree, Norm norm)
{
    Settings settings = *document_get_settings(document);
    ask_for_degree(&settings, degree, norm);
    document_set_settings(document, &settings, NULL);
}

void choices_compare(Document *document, Runner *runner, gboolean compare)
{
    Settings settings = *document_get_settings(document);
    const Result *result = present_result(runner);
    settings.compare = compare;
    settings.method = METHOD_AUTO;
    /* Where neither method would take a step, they are given a factor to look for. */
    if (compare && result && (result->degree == 0 || result->goal == GOAL_ROOT_DISTANCE) &&
        problem_degree_bound(runner_get_solved(runner)->problem) > 0) {
        const Result *aim = result->alternative ? result->alternative : result;
        ask_for_degree(&settings, MAX(aim->degree, 1), aim->norm);
    }
    document_set_settings(document, &settings, NULL);
}
