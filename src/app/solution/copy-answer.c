/* The menus of notations, and what their items write. */
#include "config.h"

#include "app/solution/copy-answer.h"

#include "app/widgets/chooser.h"
#include "app/widgets/copy.h"
#include "app/widgets/notice.h"
#include "io/base/file.h"
#include "io/write/fraction/fraction-writer.h"
#include "io/write/roots-writer.h"

#include <glib/gi18n.h>

#define COPY_ACTION "win.copy-gcd"

/* In place of the notation of the nearest polynomial. */
#define ROOTS_AS_TABLE "-1"

AnswerKind answer_kind(const Request *request)
{
    if (request_is_for_roots(request))
        return ANSWER_ROOTS;
    return request->problem->is_fraction ? ANSWER_FRACTION : ANSWER_GCD;
}

GMenuModel *fraction_menu_new(const char *action)
{
    GMenu *menu = g_menu_new();
    for (int notation = 0; notation < FRACTION_NOTATIONS; notation++) {
        g_autofree char *detailed = g_strdup_printf("%s(%d)", action, notation);
        g_menu_append(menu, fraction_notation_label(notation), detailed);
    }
    return G_MENU_MODEL(menu);
}

GMenuModel *answer_copy_menu_new(AnswerKind kind)
{
    if (kind != ANSWER_ROOTS)
        return kind == ANSWER_FRACTION ? fraction_menu_new(COPY_ACTION)
                                       : copy_menu_new(COPY_ACTION);
    GMenu *menu = g_menu_new();
    g_autoptr(GMenuModel) notations = copy_menu_new(COPY_ACTION);
    g_menu_append(menu, _("_Roots and Multiplicities"), COPY_ACTION "(" ROOTS_AS_TABLE ")");
    g_menu_append_section(menu, _("The Polynomial with These Roots"), notations);
    return G_MENU_MODEL(menu);
}

static void copy_text(GtkWidget *widget, const char *text)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
    notice_toast(widget, _("Copied with all digits"));
}

void answer_copy(GtkWidget *widget, Runner *runner, int run, GVariant *notation)
{
    const RootsResult *roots = runner_get_roots(runner);
    const Reduction *reduction = runner_get_reduction(runner, run);
    const Result *result = runner_get_result(runner, run);
    if (reduction) {
        g_autofree char *text =
            fraction_to_text(&reduction->reduced, g_variant_get_int32(notation));
        copy_text(widget, text);
    } else if (roots && g_variant_get_int32(notation) < 0) {
        g_autoptr(GString) table = g_string_new(NULL);
        roots_write_csv(table, NULL, roots);
        copy_text(widget, table->str);
    } else if (roots || result) {
        copy_polynomial(widget, roots ? roots->nearest : result->gcd, notation,
                        runner_get_solved(runner)->variable);
    }
}

static void export_chosen(GtkWidget *widget, GListModel *files)
{
    g_autofree char *text = g_object_steal_data(G_OBJECT(widget), "exported-text");
    if (!files || !text)
        return;
    g_autoptr(GError) error = NULL;
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);
    g_autofree char *path =
        chooser_path(file, g_object_get_data(G_OBJECT(widget), "exported-extension"), &error);
    if (path)
        file_save(path, text, strlen(text), &error);
    notice_export(widget, path, error);
}

void fraction_export(GtkWidget *widget, const Fraction *fraction, GVariant *notation)
{
    static char extensions[FRACTION_NOTATIONS][4] = {
        [FRACTION_PLAIN] = "txt", [FRACTION_MATLAB] = "m", [FRACTION_PYTHON_CONTROL] = "py",
        [FRACTION_SCIPY] = "py",  [FRACTION_SYMPY] = "py", [FRACTION_LATEX] = "tex",
    };
    FractionNotation chosen = g_variant_get_int32(notation);
    g_autofree char *text = fraction_to_text(fraction, chosen);
    g_autofree char *name = g_strconcat("reduced.", extensions[chosen], NULL);
    g_object_set_data_full(G_OBJECT(widget), "exported-text", g_strconcat(text, "\n", NULL),
                           g_free);
    g_object_set_data(G_OBJECT(widget), "exported-extension", extensions[chosen]);
    chooser_save(widget, _("Export Fraction"), NULL, NULL, name, export_chosen);
}
