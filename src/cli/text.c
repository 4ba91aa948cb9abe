/* Formats and translates what several commands print. */
#include "config.h"

#include "cli/text.h"

#include "io/display.h"

#include <glib/gi18n.h>
#include <math.h>

void text_add_line(GString *out, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_string_append_vprintf(out, format, values);
    va_end(values);
    g_string_append_c(out, '\n');
}

char *text_of_poly(const Poly *p, const char *variable, const Arguments *arguments, int max_terms)
{
    if (arguments_have(arguments, "notation"))
        return poly_to_text(p, arguments->notation, variable);
    return poly_display(p, variable, arguments->digits, arguments->full ? 0 : max_terms);
}

char *text_of_lower_bound(double bound)
{
    double unit = bound > 0 ? pow(10, floor(log10(bound)) + 1 - FEW_DIGITS) : 0;
    return number_display(unit > 0 ? floor(bound / unit) * unit : 0, FEW_DIGITS);
}

char *text_of_seconds(double seconds)
{
    if (seconds >= 0.9995)
        return g_strdup_printf("%.1f s", seconds);
    return g_strdup_printf("%.3g ms", 1e3 * seconds);
}

const char *text_of_status(Status status)
{
    static const char *const words[] = {
        [STATUS_CONVERGED] = N_("converged"),   [STATUS_ITERATION_LIMIT] = N_("iteration limit"),
        [STATUS_TIME_LIMIT] = N_("time limit"), [STATUS_CANCELLED] = N_("stopped"),
        [STATUS_DIVERGED] = N_("diverged"),
    };
    return _(words[status]);
}

const char *text_of_method(Method method, gboolean as_published)
{
    if (method == METHOD_BEZOUT)
        return as_published ? _("Bézout as published") : _("Bézout");
    if (method == METHOD_SYLVESTER)
        return as_published ? _("Sylvester as published") : _("Sylvester");
    return method_name(method);
}
