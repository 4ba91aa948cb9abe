/* The wording of results. */
#include "config.h"

#include "io/write/result-sentences.h"

#include "io/write/display.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    DIGITS = 3
};

#define POOR_FIT 0.1         /* of the input's norm */
#define SENSITIVE 1e6        /* a condition number */
#define NEARLY_CERTAIN 0.999 /* the lower bound, as a share of Δ */

const char *status_label(Status status)
{
    static const char *const words[] = {
        [STATUS_CONVERGED] = N_("converged"),   [STATUS_ITERATION_LIMIT] = N_("iteration limit"),
        [STATUS_TIME_LIMIT] = N_("time limit"), [STATUS_CANCELLED] = N_("stopped"),
        [STATUS_DIVERGED] = N_("diverged"),
    };
    return _(words[status]);
}

char *duration_display(double seconds)
{
    gboolean is_long = seconds >= 0.9995;
    g_autofree char *number = number_display(
        is_long ? round(10 * seconds) / 10 : round(1e6 * seconds) / 1e3, is_long ? 0 : DIGITS);
    return g_strdup_printf(is_long ? "%s s" : "%s ms", number);
}

char *lower_bound_display(double bound)
{
    double unit = bound > 0 ? pow(10, floor(log10(bound)) + 1 - DIGITS) : 0;
    return number_display(unit > 0 ? floor(bound / unit) * unit : 0, DIGITS);
}

gboolean result_fits_poorly(const Problem *problem, const Result *result)
{
    return result->perturbation > POOR_FIT * problem_size(problem, result->norm);
}

G_GNUC_PRINTF(2, 3)
static void say(GString *out, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_string_append(out, out->len > 0 ? " " : "");
    g_string_append_vprintf(out, format, values);
    va_end(values);
}

static void say_status(GString *out, const Result *result)
{
    static const char *const sentences[][2] = {
        [STATUS_ITERATION_LIMIT] = {N_("The iteration did not settle. Try more iterations, or "
                                       "another method."),
                                    N_("The iteration did not settle. Try the stabilised "
                                       "variant.")},
        [STATUS_TIME_LIMIT] = {N_("Time ran out, so this is the best result so far. Try a longer "
                                  "time limit.")},
        [STATUS_CANCELLED] = {N_("The run was stopped, so this is the best result so far.")},
        [STATUS_DIVERGED] = {N_("The iteration diverged. Try another method, or a smaller step."),
                             N_("The iteration diverged. Try the stabilised variant.")},
    };
    const char *const *pair = sentences[result->status];
    if (pair[0])
        say(out, "%s", _(result->as_published && pair[1] ? pair[1] : pair[0]));
}

static void say_distance(GString *out, const Result *result, gboolean is_exact)
{
    g_autofree char *distance = number_display(result->perturbation, DIGITS);
    if (is_exact)
        say(out, _("Up to rounding, the polynomials have a common factor of degree %d."),
            result->degree);
    else
        say(out,
            result->norm == NORM_RELATIVE
                ? _("A relative change of %s in the coefficients gives the polynomials a common "
                    "factor of degree %d.")
                : _("A change of %s in the coefficients gives the polynomials a common factor of "
                    "degree %d."),
            distance, result->degree);
    if (is_exact || !result->has_diagnostics || result->lower_bound <= 0)
        return;
    g_autofree char *bound = lower_bound_display(result->lower_bound);
    if (result->lower_bound >= NEARLY_CERTAIN * result->perturbation)
        say(out, _("No common factor of this degree is noticeably closer."));
    else
        say(out, _("No common factor of degree %d is closer than %s."), result->degree, bound);
}

static void say_no_factor(GString *out, const Problem *problem)
{
    if (problem->goal == GOAL_DEGREE)
        say(out, _("The factor 1 divides every polynomial. Choose a degree of at least 1."));
    else if (problem->goal == GOAL_TOLERANCE)
        say(out, _("No common factor was found within the tolerance. The Degrees page shows how "
                   "far away the nearest one is."));
    else
        say(out, _("No common factor was found up to rounding. If the coefficients are inexact, "
                   "choose a degree or a tolerance."));
}

static void say_cautions(GString *out, const Problem *problem, const Result *result)
{
    if (result->roots_at_infinity > 0)
        say(out,
            g_dngettext(GETTEXT_PACKAGE, "%d of its roots lies at infinity.",
                        "%d of its roots lie at infinity.", result->roots_at_infinity),
            result->roots_at_infinity);
    if (result->has_diagnostics && result->next_degree_closer) {
        g_autofree char *distance = number_display(result->next_perturbation, DIGITS);
        say(out, _("A common factor of degree %d is closer, at Δ = %s."), result->degree + 1,
            distance);
    } else if (result->status == STATUS_CONVERGED && result_fits_poorly(problem, result)) {
        say(out, "%s",
            result->as_published
                ? _("That is a large change, so the factor fits poorly. Try the stabilised "
                    "variant, or a lower degree.")
                : _("That is a large change, so the factor fits poorly. The Degrees page shows "
                    "which degree fits."));
    } else if (result->has_diagnostics && result->condition > SENSITIVE) {
        say(out, _("The factor is sensitive: small errors in the input can change it greatly."));
    }
}

char *result_describe(const Problem *problem, const Result *result)
{
    GString *out = g_string_new(NULL);
    say_status(out, result);
    if (result->degree == 0) {
        if (result->status == STATUS_CONVERGED)
            say_no_factor(out, problem);
        return g_string_free(out, FALSE);
    }
    say_distance(out, result,
                 result->perturbation <= ROUNDING_TOLERANCE * problem_size(problem, result->norm));
    if (result->degree_chosen && result->degree < problem_degree_bound(problem))
        say(out, "%s",
            result->degree_proven ? _("No higher degree is close enough.")
                                  : _("No higher degree was found, though one may exist."));
    say_cautions(out, problem, result);
    return g_string_free(out, FALSE);
}
