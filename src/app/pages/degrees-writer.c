/* The advice follows the tolerance if there is one, and else the clearest jump. */
#include "config.h"

#include "app/pages/degrees-writer.h"

#include "io/csv-writer.h"
#include "io/display.h"
#include "io/outcome.h"

#include <glib/gi18n.h>

char *degrees_advice(const DegreeTable *table, const Problem *problem)
{
    int degree = table->suggested;
    if (table->status != STATUS_CONVERGED)
        return g_strdup_printf(_("The table is not complete (%s)."), status_label(table->status));
    if (problem->goal == GOAL_TOLERANCE) {
        g_autofree char *found =
            degree > 0
                ? g_strdup_printf(_("Degree %d is the highest found within the tolerance."), degree)
                : g_strdup(_("No common factor was found within the tolerance."));
        return g_strjoin(" ", found,
                         table->proven
                             ? _("The lower bounds prove that no higher degree is within it.")
                             : _("The lower bounds do not rule out a higher degree."),
                         NULL);
    }
    if (degree == 0)
        return g_strdup(_("No degree stands out: there may be no common factor."));
    if (degree == problem_degree_bound(problem))
        return g_strdup_printf(
            _("Degree %d is suggested: it is the highest possible, and Δ is still small."), degree);
    g_autofree char *jump = number_display(table->jump, 3);
    return g_strdup_printf(_("Degree %d is suggested: above it, Δ jumps by a factor of %s."),
                           degree, jump);
}

void degrees_write_table(GString *out, const DegreeTable *table, char separator)
{
    static const char *const headings[] = {"degree", "perturbation", "lower_bound", "status",
                                           "suggested"};
    CsvWriter csv = {out, separator};
    for (size_t k = 0; k < G_N_ELEMENTS(headings); k++)
        csv_put_text(&csv, headings[k]);
    csv_end_row(&csv);
    for (guint k = 0; k < table->rows->len; k++) {
        const DegreeRow *row = &g_array_index(table->rows, DegreeRow, k);
        csv_put_integer(&csv, row->degree);
        csv_put_number(&csv, row->perturbation);
        csv_put_number(&csv, row->lower_bound);
        csv_put_text(&csv, status_name(row->status));
        csv_put_integer(&csv, row->degree == table->suggested);
        csv_end_row(&csv);
    }
}
