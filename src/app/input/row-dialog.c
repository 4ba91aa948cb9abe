/* A text view lays out a whole paragraph for each key, so the text is cut into short ones. A blank
 * becomes a line end, and back again. Where there is none, a soft break is put in and taken out. */
#include "config.h"

#include "app/input/row-dialog.h"

#include "app/input/row-preview.h"
#include "app/widgets/template.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

enum {
    LINE_BYTES = 50,
    SOFT_BREAK = 0x2029,
};

struct _RowDialog {
    AdwWindow parent;
    GtkWidget *text;
    GtkTextBuffer *buffer;
    GtkTextTag *mistake;
    RowPreview *preview;

    Document *document;
    InputRow *row;
};

G_DEFINE_FINAL_TYPE(RowDialog, row_dialog, ADW_TYPE_WINDOW)

static char *break_lines(const char *text)
{
    GString *lines = g_string_new(NULL);
    const char *line = text;
    for (const char *c = text; *c; c++) {
        gboolean is_blank = *c == ' ' && c - line >= LINE_BYTES;
        gboolean is_soft = strchr(",;*", *c) && c[1] != ' ' && c - line >= LINE_BYTES;
        g_string_append_c(lines, is_blank ? '\n' : *c);
        if (is_soft)
            g_string_append_unichar(lines, SOFT_BREAK);
        if (is_blank || is_soft)
            line = c;
    }
    return g_string_free(lines, FALSE);
}

static char *get_lines(RowDialog *self)
{
    char *lines = NULL;
    g_object_get(self->buffer, "text", &lines, NULL);
    return lines;
}

static void store_text(RowDialog *self)
{
    g_autofree char *lines = get_lines(self);
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *c = lines; *c; c = g_utf8_next_char(c))
        if (g_utf8_get_char(c) != SOFT_BREAK)
            g_string_append_unichar(text, g_utf8_get_char(c));
    document_set_text(self->document, self->row, g_strdelimit(text->str, "\r\n", ' '));
}

/* Where the character at `offset` of the row's text is. */
static GtkTextIter find_character(RowDialog *self, int offset)
{
    g_autofree char *lines = get_lines(self);
    const char *c = lines;
    for (int k = 0; *c && k < offset; c = g_utf8_next_char(c))
        k += g_utf8_get_char(c) != SOFT_BREAK;
    GtkTextIter place;
    gtk_text_buffer_get_iter_at_offset(self->buffer, &place, g_utf8_pointer_to_offset(lines, c));
    return place;
}

static void update(RowDialog *self)
{
    row_preview_show(self->preview, self->row);
    GtkTextIter from;
    GtkTextIter to;
    gtk_text_buffer_get_bounds(self->buffer, &from, &to);
    gtk_text_buffer_remove_tag(self->buffer, self->mistake, &from, &to);
    int start = 0;
    int end = 0;
    if (!input_row_get_error_range(self->row, &start, &end))
        return;
    from = find_character(self, start);
    to = find_character(self, end);
    gtk_text_buffer_apply_tag(self->buffer, self->mistake, &from, &to);
}

static void row_dialog_dispose(GObject *object)
{
    RowDialog *self = ROW_DIALOG(object);
    g_clear_object(&self->document);
    g_clear_object(&self->row);
    G_OBJECT_CLASS(row_dialog_parent_class)->dispose(object);
}

static void row_dialog_class_init(RowDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = row_dialog_dispose;
    g_type_ensure(ROW_TYPE_PREVIEW);
    template_set(class, "row-dialog.ui");
    template_child(class, RowDialog, text);
    template_child(class, RowDialog, buffer);
    template_child(class, RowDialog, mistake);
    template_child(class, RowDialog, preview);
    close_on_escape(class);
}

static void row_dialog_init(RowDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void row_dialog_present(GtkWindow *parent, Document *document, InputRow *row)
{
    g_autofree char *label = input_row_dup_label(row);
    /* Translators: the name of a polynomial, such as F₂. */
    g_autofree char *title = g_strdup_printf(_("Polynomial %s"), label);
    RowDialog *self = g_object_new(ROW_TYPE_DIALOG, "transient-for", parent, "title", title, NULL);
    self->document = g_object_ref(document);
    self->row = g_object_ref(row);

    g_autofree char *lines = break_lines(row->text);
    gtk_text_buffer_set_text(self->buffer, lines, -1);
    int start = 0;
    int end = 0;
    input_row_get_error_range(row, &start, &end);
    GtkTextIter cursor = find_character(self, start);
    gtk_text_buffer_place_cursor(self->buffer, &cursor);

    g_signal_connect_object(self->buffer, "changed", G_CALLBACK(store_text), self,
                            G_CONNECT_SWAPPED);
    widget_observe(self, row, G_CALLBACK(update));
    gtk_window_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(self->text);
    gtk_text_view_scroll_mark_onscreen(GTK_TEXT_VIEW(self->text),
                                       gtk_text_buffer_get_insert(self->buffer));
}
