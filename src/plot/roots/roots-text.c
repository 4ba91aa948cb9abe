/* The read-outs and the description of the roots plot. */
#include "config.h"

#include "plot/roots/roots-private.h"

#include "io/write/display.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    DESCRIBED_ROOTS = 8
};

static const char *name_of_run(const Roots *self, int run)
{
    return method_label(self->runs[run].method, self->runs[run].as_published);
}

/* Enough to tell apart what the view does. */
static int digits_in_view(const Roots *self, double complex z, int fewest)
{
    const Axis *x = &self->plot.scene.x;
    double digits = ceil(log10(cabs(z) / (x->high - x->low))) + 3;
    return (int)CLAMP(digits, fewest, 15);
}

static char *read_root(const Roots *self, const Target *target)
{
    double complex z = roots_of_target(self, target);
    g_autofree char *root = number_display(z, target->beyond > 0 ? 6 : digits_in_view(self, z, 6));
    if (target->series >= TARGET_NEAREST)
        /* Translators: a polynomial's name, a method, and a root. */
        return g_strdup_printf(_("Nearest to %s (%s): %s"),
                               (char *)g_ptr_array_index(self->names, target->item),
                               name_of_run(self, target->series - TARGET_NEAREST), root);
    if (target->series >= PLOT_RUNS)
        return g_strdup_printf("%s: %s", (char *)g_ptr_array_index(self->names, target->item),
                               root);
    const char *name = name_of_run(self, target->series);
    int iteration = roots_trail_iteration(self, target->series, target->item);
    if (iteration == ITERATION_END)
        /* Translators: a method and a root. */
        return g_strdup_printf(_("GCD (%s): %s"), name, root);
    /* Translators: a method, a number and a root. */
    return g_strdup_printf(_("%s, iteration %d: %s"), name, iteration, root);
}

char *roots_read_target(const Plot *plot, const Target *target)
{
    g_autofree char *root = read_root((const Roots *)plot, target);
    if (target->beyond == 0)
        return g_steal_pointer(&root);
    g_autofree char *count =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d root lies this way; click to go there",
                                    "%d roots lie this way; click to go there", target->beyond),
                        target->beyond);
    return g_strjoin("\n", count, root, NULL);
}

char *roots_read_place(const Plot *plot, Point values)
{
    const Roots *self = (const Roots *)plot;
    double complex z = values.x + values.y * I;
    double distance =
        self->heat && plot_shows(plot, ROOTS_HEAT) ? heat_distance(self->heat, z) : NAN;
    g_autofree char *place = number_display(z, digits_in_view(self, z, 3));
    if (isnan(distance))
        return g_strdup_printf("z = %s", place);
    g_autofree char *number = number_display(distance, 3);
    return g_strdup_printf("z = %s\nΔ(z) = %s", place, number);
}

static void describe_gcd(const Roots *self, int run, GString *text)
{
    const GArray *roots = root_list_get(self->trails[run], 0);
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint k = 0; k < MIN(roots->len, DESCRIBED_ROOTS); k++) {
        g_autofree char *root = number_display(g_array_index(roots, double complex, k), 4);
        g_string_append_printf(list, "%s%s", k > 0 ? ", " : "", root);
    }
    if (roots->len > DESCRIBED_ROOTS)
        g_string_append(list, ", …");
    g_string_append_c(text, ' ');
    if (roots->len == 0)
        g_string_append_printf(text, _("%s: the GCD has no roots."), name_of_run(self, run));
    else
        g_string_append_printf(text,
                               g_dngettext(GETTEXT_PACKAGE, "%s: the GCD has %u root, at %s.",
                                           "%s: the GCD has %u roots, at %s.", roots->len),
                               name_of_run(self, run), roots->len, list->str);
}

char *roots_describe(const Plot *plot)
{
    const Roots *self = (const Roots *)plot;
    if (!self->inputs)
        return g_strdup(_("There are no roots to show."));
    GString *text = g_string_new(NULL);
    g_string_printf(text,
                    g_dngettext(GETTEXT_PACKAGE, "The roots of %u polynomial in the complex plane.",
                                "The roots of %u polynomials in the complex plane.",
                                self->names->len),
                    self->names->len);
    for (int run = 0; run < self->count; run++)
        if (root_list_found(self->trails[run]) > 0)
            describe_gcd(self, run, text);
    return g_string_free(text, FALSE);
}
