/* One line: the name and the polynomial. A mistake may take more. */
#include "config.h"

#include "app/input/row-preview.h"

#include "app/widgets/template.h"
#include "app/widgets/widgets.h"
#include "io/write/display.h"

#include <glib/gi18n.h>

enum {
    DIGITS = 6,
    TERMS = 24,
    TOOLTIP_TERMS = 40,
    NAME_LENGTH = 24,
};

struct _RowPreview {
    GtkBox parent;
    GtkLabel *understood;
    GtkLabel *tags;
    InputRow *row;
};

G_DEFINE_FINAL_TYPE(RowPreview, row_preview, GTK_TYPE_BOX)

static gboolean show_more_digits(RowPreview *self, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    const PolyRow *parsed = self->row ? self->row->parsed : NULL;
    if (!parsed)
        return FALSE;
    g_autofree char *text = poly_display(parsed->poly, parsed->variable, 0, TOOLTIP_TERMS);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void row_preview_finalize(GObject *object)
{
    g_clear_object(&ROW_PREVIEW(object)->row);
    G_OBJECT_CLASS(row_preview_parent_class)->finalize(object);
}

static void row_preview_class_init(RowPreviewClass *class)
{
    G_OBJECT_CLASS(class)->finalize = row_preview_finalize;
    template_set(class, "row-preview.ui");
    template_child(class, RowPreview, understood);
    template_child(class, RowPreview, tags);
    template_callback(class, show_more_digits);
}

static void row_preview_init(RowPreview *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static char *short_label(const InputRow *row)
{
    g_autofree char *label = input_row_dup_label(row);
    if (g_utf8_strlen(label, -1) <= NAME_LENGTH)
        return g_steal_pointer(&label);
    g_autofree char *start = g_utf8_substring(label, 0, NAME_LENGTH);
    return g_strconcat(start, "…", NULL);
}

static char *describe(const InputRow *row)
{
    g_autofree char *label = short_label(row);
    if (row->error)
        /* Translators: the name of a polynomial, then its mistake in lower case. */
        return g_strdup_printf(C_("mistake", "%s: %s"), label, row->error->message);
    if (!row->parsed)
        return g_steal_pointer(&label);
    g_autofree char *terms = poly_display(row->parsed->poly, row->parsed->variable, DIGITS, TERMS);
    return g_strdup_printf("%s = %s", label, terms);
}

void row_preview_show(RowPreview *self, InputRow *row)
{
    gboolean has_mistake = row->error != NULL;
    g_autofree char *text = describe(row);
    gtk_label_set_text(self->understood, text);
    gtk_label_set_wrap(self->understood, has_mistake);
    gtk_label_set_ellipsize(self->understood,
                            has_mistake ? PANGO_ELLIPSIZE_NONE : PANGO_ELLIPSIZE_END);
    widget_set_css_class(self->understood, "error", has_mistake);

    /* Translators: marks a polynomial that the solver may not change. */
    label_show_text(self->tags, row->exact ? C_("polynomial", "exact") : NULL);
    g_set_object(&self->row, row);
}
