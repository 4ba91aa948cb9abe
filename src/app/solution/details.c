/* The list's items carry nothing but their position, which is an index into the result. */
#include "config.h"

#include "app/solution/details.h"

#include "app/solution/factor-row.h"
#include "app/solution/wording.h"
#include "app/widgets/template.h"
#include "app/widgets/widgets.h"
#include "io/write/display.h"
#include "io/write/result-sentences.h"

#include <float.h>
#include <glib/gi18n.h>

enum {
    FIGURE_DIGITS = 3,
    MOST_GCD_ROOTS = 24,
    MOST_ROOTS = 500, /* a longer label is slow to lay out; an export has them all */
    ROW_HEIGHT = 96,  /* about */
    ROWS_IN_VIEW = 4,
};

struct _ResultDetails {
    GtkBox parent;
    GtkLabel *all_roots;
    GtkWidget *diagnostics;
    GtkLabel *roots;
    GtkLabel *lower_bound;
    GtkLabel *condition;
    GtkScrolledWindow *list_scroller;
    GtkListView *view;

    Request *request;
    Result *result;
    gboolean is_filled;
};

G_DEFINE_FINAL_TYPE(ResultDetails, result_details, GTK_TYPE_BOX)

static void show_diagnostics(ResultDetails *self, const Result *result)
{
    g_autofree char *roots = wording_list_roots(result->distinct_roots, MOST_GCD_ROOTS);
    g_autofree char *bound = lower_bound_display(result->lower_bound);
    g_autofree char *condition = result->condition < DBL_MAX
                                     ? number_display(result->condition, FIGURE_DIGITS)
                                     : g_strdup("∞");
    gtk_label_set_text(self->roots, roots);
    gtk_label_set_text(self->lower_bound, bound);
    gtk_label_set_text(self->condition, result->condition > 0 ? condition : "–");
}

static void fill(ResultDetails *self)
{
    const Result *result = self->result;
    if (self->is_filled || !result)
        return;
    self->is_filled = TRUE;
    gtk_widget_set_visible(self->diagnostics, result->has_diagnostics);
    show_diagnostics(self, result);
    g_autoptr(GtkStringList) positions = gtk_string_list_new(NULL);
    for (guint k = 0; k < result->nearest->len; k++)
        gtk_string_list_take(positions, g_strdup_printf("%u", k));
    gtk_scrolled_window_set_min_content_height(
        self->list_scroller, ROW_HEIGHT * MIN(result->nearest->len, ROWS_IN_VIEW));
    list_view_show(self->view, G_LIST_MODEL(positions));
}

static void forget(ResultDetails *self)
{
    g_clear_pointer(&self->request, request_unref);
    g_clear_pointer(&self->result, result_unref);
    self->is_filled = FALSE;
}

void result_details_show(ResultDetails *self, const Request *request, const Result *result)
{
    if (result == self->result)
        return;
    gtk_list_view_set_model(self->view, NULL);
    forget(self);
    self->request = result ? request_ref(request) : NULL;
    self->result = result ? result_ref(result) : NULL;
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        fill(self);
}

void result_details_show_roots(ResultDetails *self, const RootsResult *roots)
{
    g_autofree char *list = roots ? wording_list_roots(roots->roots, MOST_ROOTS) : NULL;
    label_show_text(self->all_roots, list);
    gtk_widget_set_visible(GTK_WIDGET(self->list_scroller), roots == NULL);
    if (roots)
        gtk_widget_hide(self->diagnostics);
}

static void show_factor(GtkWidget *row, gpointer position, gpointer data)
{
    ResultDetails *self = data;
    if (position)
        factor_row_show(FACTOR_ROW(row), self->request, self->result,
                        g_ascii_strtoll(gtk_string_object_get_string(position), NULL, 10));
}

static void result_details_finalize(GObject *object)
{
    forget(RESULT_DETAILS(object));
    G_OBJECT_CLASS(result_details_parent_class)->finalize(object);
}

static void result_details_class_init(ResultDetailsClass *class)
{
    G_OBJECT_CLASS(class)->finalize = result_details_finalize;
    template_set(class, "pages/details.ui");
    template_child(class, ResultDetails, all_roots);
    template_child(class, ResultDetails, diagnostics);
    template_child(class, ResultDetails, roots);
    template_child(class, ResultDetails, lower_bound);
    template_child(class, ResultDetails, condition);
    template_child(class, ResultDetails, list_scroller);
    template_child(class, ResultDetails, view);
    template_callback(class, fill);
}

static void result_details_init(ResultDetails *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    list_view_use_widgets(self->view, FACTOR_TYPE_ROW, show_factor, self);
}
