/* The list view, and moving the focus within it. */
#include "app/input/row-list.h"

#include "app/input/row-slot.h"
#include "app/widgets/template.h"
#include "app/widgets/widgets.h"

enum {
    SEEKING_FRAMES = 3
};

struct _RowList {
    GtkBox parent;
    GtkListView *view;
    Document *document;

    guint sought; /* the position that is to get the focus */
    gboolean has_found;
    int frames_left;
};

G_DEFINE_FINAL_TYPE(RowList, row_list, GTK_TYPE_BOX)

static void seek(RowList *self)
{
    GtkWidget *view = GTK_WIDGET(self->view);
    guint position = MIN(self->sought, document_count_rows(self->document) - 1);
    gtk_widget_activate_action(view, "list.scroll-to-item", "u", position);
    for (GtkWidget *item = gtk_widget_get_first_child(view); item;
         item = gtk_widget_get_next_sibling(item)) {
        RowSlot *slot = ROW_SLOT(gtk_widget_get_first_child(item));
        if (slot && row_slot_get_row(slot) == document_get_row(self->document, position)) {
            if (!self->has_found)
                row_editor_focus(row_slot_get_editor(slot));
            self->has_found = TRUE;
        }
    }
}

/* A list view scrolls by the heights of its last layout, in which a new row has none. */
static gboolean seek_again(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    RowList *self = ROW_LIST(widget);
    seek(self);
    return --self->frames_left > 0;
}

void row_list_focus(RowList *self, guint position)
{
    self->sought = position;
    self->has_found = FALSE;
    seek(self);
    if (self->frames_left == 0)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), seek_again, NULL, NULL);
    self->frames_left = SEEKING_FRAMES;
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

static void show_row(GtkWidget *slot, gpointer row, gpointer document)
{
    row_slot_set_row(ROW_SLOT(slot), document, row);
}

void row_list_set_document(RowList *self, Document *document)
{
    self->document = document;
    list_view_use_widgets(self->view, ROW_TYPE_SLOT, show_row, document);
    list_view_show(self->view, document_get_rows(document));
}
