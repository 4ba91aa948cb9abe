/* How the settings of a file override a problem and its options. */
#include "io/document/settings.h"

void settings_clear(Settings *settings)
{
    g_clear_pointer(&settings->kept, g_array_unref);
    *settings = (Settings){0};
}

static void apply_to_problem(const Settings *settings, int first_row, Problem *problem)
{
    if (settings->present & SETTING_GOAL) {
        problem->goal = settings->goal;
        problem->degree = settings->degree;
        problem->tolerance = settings->tolerance;
    }
    if (settings->present & SETTING_NORM)
        problem->norm = settings->norm;
    if (settings->present & SETTING_KEEP_LEADING)
        problem->keep_leading = settings->keep_leading;
    if (!(settings->present & SETTING_KEPT) || !settings->kept)
        return;
    for (guint k = 0; k < settings->kept->len; k++) {
        int index = first_row + g_array_index(settings->kept, int, k);
        if (!problem_is_kept(problem, index))
            g_array_append_val(problem->kept, index);
    }
}

void settings_apply(const Settings *settings, int first_row, Problem *problem, Options *options)
{
    apply_to_problem(settings, first_row, problem);
    if (settings->present & SETTING_METHOD)
        options->method = settings->compare ? METHOD_AUTO : settings->method;
    if (settings->present & SETTING_VARIANT) {
        /* A document remembers its variant even while its method has none. */
        gboolean has_variants =
            !(settings->present & SETTING_METHOD) || options->method != METHOD_AUTO;
        options->as_published = settings->variant == VARIANT_PUBLISHED && has_variants;
    }
    if (settings->present & SETTING_REFINE)
        options->no_refine = settings->no_refine;
    if (settings->present & SETTING_STOP)
        options->stop = settings->stop;
    if (settings->present & SETTING_STEP)
        options->step = settings->step;
    if (settings->present & SETTING_MAX_ITERATIONS)
        options->max_iterations = settings->max_iterations;
    if (settings->present & SETTING_TIME_LIMIT)
        options->time_limit = settings->time_limit;
}

const char *goal_name(Goal goal)
{
    static const char *const names[] = {"rounding", "degree", "tolerance"};
    return names[goal];
}

const char *variant_name(Variant variant)
{
    static const char *const names[] = {"stabilised", "published", "both"};
    return names[variant];
}
