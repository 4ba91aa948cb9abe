/* The menu's actions write what is on show. */
#include "config.h"

#include "app/experiment/tables-card.h"

#include "app/experiment/summary-tables.h"
#include "app/widgets/chooser.h"
#include "app/widgets/notice.h"
#include "app/widgets/template.h"
#include "io/base/file.h"
#include "io/write/experiment/experiment-data.h"
#include "io/write/experiment/sweep-writer.h"

#include <glib/gi18n.h>

struct _TablesCard {
    AdwBin parent;
    GtkWidget *tables_menu;
    SummaryTables *tables;

    const ExperimentSummary *summary;
    const Sweep *sweep;
    const char *extension; /* of the export that is being chosen */
};

G_DEFINE_FINAL_TYPE(TablesCard, tables_card, ADW_TYPE_BIN)

void tables_card_show(TablesCard *self, const ExperimentSummary *summary, const Sweep *sweep)
{
    if (summary != self->summary || sweep != self->sweep)
        summary_tables_clear(self->tables);
    self->summary = summary;
    self->sweep = sweep;
    gtk_widget_set_sensitive(self->tables_menu, (summary && summary->total.cases > 0) ||
                                                    (sweep && sweep_points_begun(sweep) > 0));
    if (!summary && !sweep)
        return;
    g_autoptr(GPtrArray) tables = sweep ? sweep_tables(sweep) : experiment_tables(summary);
    /* The last of the paper's tables sums the others up, so it goes on top. */
    if (!sweep)
        g_ptr_array_insert(tables, 0, g_ptr_array_steal_index(tables, tables->len - 1));
    summary_tables_show(self->tables, tables);
}

static void copy_tables(GtkWidget *widget, const char *action, GVariant *parameter)
{
    TablesCard *self = TABLES_CARD(widget);
    g_autoptr(GString) text = g_string_new(NULL);
    if (self->sweep)
        sweep_write_text(text, self->sweep);
    else if (self->summary)
        experiment_write_text(text, self->summary);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text->str);
    notice_toast(widget, _("Tables copied"));
}

static void export_chosen(GtkWidget *widget, GListModel *files)
{
    if (!files)
        return;
    TablesCard *self = TABLES_CARD(widget);
    g_autoptr(GError) error = NULL;
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);
    g_autofree char *path = chooser_path(file, self->extension, &error);
    gboolean is_json = file_has_extension(path, "json csv") ? file_has_extension(path, "json")
                                                            : g_str_equal(self->extension, "json");
    g_autoptr(GString) text = g_string_new(NULL);
    if (self->sweep)
        (is_json ? sweep_write_json : sweep_write_csv)(text, self->sweep);
    else if (self->summary)
        (is_json ? experiment_write_json : experiment_write_csv)(text, self->summary);
    if (path)
        file_save(path, text->str, text->len, &error);
    notice_export(widget, path, error);
}

static void export_tables(GtkWidget *widget, const char *action, GVariant *extension)
{
    TablesCard *self = TABLES_CARD(widget);
    self->extension = g_intern_string(g_variant_get_string(extension, NULL));
    g_autofree char *name =
        g_strconcat(self->sweep ? "sweep." : "experiment.", self->extension, NULL);
    chooser_save(widget, _("Export Tables"), NULL, NULL, name, export_chosen);
}

static void tables_card_class_init(TablesCardClass *class)
{
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "tables.copy", NULL, copy_tables);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "tables.export", "s", export_tables);
    g_type_ensure(SUMMARY_TYPE_TABLES);
    template_set(class, "pages/experiment-tables.ui");
    template_child(class, TablesCard, tables_menu);
    template_child(class, TablesCard, tables);
}

static void tables_card_init(TablesCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
