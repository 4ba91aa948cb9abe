/* Being drawn is the sign that a slot is in view. */
#include "app/input/row-slot.h"

enum {
    EDITOR_HEIGHT = 62, /* about; it only sizes the scroll bar */
    FIRST_ROWS = 4,     /* are in view in any window, and would flicker if they came a frame late */
};

struct _RowSlot {
    AdwBin parent;
    Document *document;
    InputRow *row;
    RowEditor *editor;
    guint idle;
};

G_DEFINE_FINAL_TYPE(RowSlot, row_slot, ADW_TYPE_BIN)

RowEditor *row_slot_get_editor(RowSlot *self)
{
    if (!self->editor) {
        self->editor = g_object_new(ROW_TYPE_EDITOR, NULL);
        row_editor_set_row(self->editor, self->document, self->row);
        adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->editor));
        gtk_widget_set_size_request(GTK_WIDGET(self), -1, -1);
    }
    return self->editor;
}

static void fill(gpointer data)
{
    RowSlot *self = data;
    self->idle = 0;
    row_slot_get_editor(self);
}

static void row_slot_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    RowSlot *self = ROW_SLOT(widget);
    if (!self->editor && !self->idle)
        self->idle = g_idle_add_once(fill, self);
    GTK_WIDGET_CLASS(row_slot_parent_class)->snapshot(widget, snapshot);
}

static void row_slot_dispose(GObject *object)
{
    RowSlot *self = ROW_SLOT(object);
    g_clear_handle_id(&self->idle, g_source_remove);
    g_clear_object(&self->row);
    self->editor = NULL;
    G_OBJECT_CLASS(row_slot_parent_class)->dispose(object);
}

static void row_slot_class_init(RowSlotClass *class)
{
    G_OBJECT_CLASS(class)->dispose = row_slot_dispose;
    GTK_WIDGET_CLASS(class)->snapshot = row_slot_snapshot;
}

static void row_slot_init(RowSlot *self)
{
    gtk_widget_set_size_request(GTK_WIDGET(self), -1, EDITOR_HEIGHT);
}

void row_slot_set_row(RowSlot *self, Document *document, InputRow *row)
{
    self->document = document;
    g_set_object(&self->row, row);
    if (self->editor)
        row_editor_set_row(self->editor, document, row);
    for (guint k = 0; row && k < MIN(FIRST_ROWS, document_count_rows(document)); k++)
        if (document_get_row(document, k) == row)
            row_slot_get_editor(self);
}

InputRow *row_slot_get_row(RowSlot *self)
{
    return self->row;
}
