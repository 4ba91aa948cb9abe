/* The list view, and moving the focus within it. */
#include "app/input/row-list.h"

#include "app/input/row-editor.h"
#include "app/parts/template.h"
#include "app/parts/widgets.h"

struct _RowList {
    GtkBox parent;
    GtkListView *view;
    Document *document;
};

G_DEFINE_FINAL_TYPE(RowList, row_list, GTK_TYPE_BOX)

void row_list_focus(RowList *self, guint position)
{
    GtkWidget *view = GTK_WIDGET(self->view);
    position = MIN(position, document_count_rows(self->document) - 1);
    gtk_widget_activate_action(view, "list.scroll-to-item", "u", position);
    for (GtkWidget *item = gtk_widget_get_first_child(view); item;
         item = gtk_widget_get_next_sibling(item)) {
        RowEditor *editor = ROW_EDITOR(gtk_widget_get_first_child(item));
        if (editor && row_editor_get_row(editor) == document_get_row(self->document, position)) {
            row_editor_focus(editor);
            return;
        }
    }
}

void row_list_add(RowList *self)
{
    guint end = document_get_end(self->document);
    if (end == document_count_rows(self->document))
        document_insert_blank(self->document, end);
    row_list_focus(self, end);
}

static void focus_row(GtkWidget *widget, const char *action, GVariant *position)
{
    row_list_focus(ROW_LIST(widget), g_variant_get_uint32(position));
}

static void row_list_class_init(RowListClass *class)
{
    template_set(class, "row-list.ui");
    template_child(class, RowList, view);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "rows.focus", "u", focus_row);
}

static void row_list_init(RowList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void show_row(GtkWidget *editor, gpointer row, gpointer document)
{
    row_editor_set_row(ROW_EDITOR(editor), document, row);
}

void row_list_set_document(RowList *self, Document *document)
{
    self->document = document;
    list_view_use_widgets(self->view, ROW_TYPE_EDITOR, show_row, document);
    list_view_show(self->view, document_get_rows(document));
}
