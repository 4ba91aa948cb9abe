/* A row for each example, with its sentence. */
#include "config.h"

#include "app/dialogs/examples-dialog.h"

#include "app/model/storage/examples.h"
#include "app/widgets/template.h"

#include <adwaita.h>
#include <glib/gi18n.h>

static void open_example(GtkWindow *dialog, GtkListBoxRow *row)
{
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(dialog));
    const char *name = examples[gtk_list_box_row_get_index(row)].name;
    gtk_window_destroy(dialog);
    gtk_widget_activate_action(parent, "win.open-example", "s", name);
}

void examples_dialog_present(GtkWindow *parent)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(RESOURCE_PATH "examples-dialog.ui");
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    GtkListBox *list = GTK_LIST_BOX(gtk_builder_get_object(builder, "list"));
    for (const Example *example = examples; example->name; example++) {
        g_autofree char *title = g_markup_escape_text(_(example->title), -1);
        g_autofree char *note = g_markup_escape_text(_(example->note), -1);
        gtk_list_box_append(list, g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle",
                                               note, "activatable", TRUE, NULL));
    }
    g_signal_connect_swapped(list, "row-activated", G_CALLBACK(open_example), dialog);
    gtk_window_set_transient_for(dialog, parent);
    gtk_window_present(dialog);
}
