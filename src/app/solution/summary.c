/* Puts the wording into labels, and hides those that have none. */
#include "app/solution/summary.h"

#include "app/solution/run-table.h"
#include "app/solution/wording.h"
#include "app/widgets/fold-box.h"
#include "app/widgets/template.h"
#include "app/widgets/widgets.h"

struct _SolutionSummary {
    GtkWidget parent;
    GtkWidget *content;
    GtkLabel *gcd;
    GtkWidget *fraction;
    GtkLabel *numerator;
    GtkLabel *denominator;
    GtkLabel *outcome;
    RunTable *table;
    GtkWidget *warning_bar;
    GtkLabel *warning;
    GtkWidget *offers;
    GtkLabel *suggestion;
    GtkButton *offer;
    GtkWidget *degrees_link;
    GtkLabel *verdict;

    Runner *runner;
    int held_height; /* or 0 */
};

G_DEFINE_FINAL_TYPE(SolutionSummary, solution_summary, GTK_TYPE_WIDGET)

static guint picked_signal;

static void show_answer(SolutionSummary *self, const Wording *wording)
{
    gboolean has_bar = wording->denominator && !g_str_equal(wording->denominator, "1");
    gtk_widget_set_visible(GTK_WIDGET(self->gcd), !has_bar);
    gtk_widget_set_visible(self->fraction, has_bar);
    if (has_bar) {
        label_set_terms(self->numerator, wording->answer);
        label_set_terms(self->denominator, wording->denominator);
    } else if (runner_get_roots(self->runner)) {
        gtk_label_set_text(self->gcd, wording->answer);
        gtk_label_set_attributes(self->gcd, NULL);
    } else {
        label_set_terms(self->gcd, wording->answer);
    }
}

/* The first line is bold, and no line breaks at an equals sign. */
static void show_verdict(SolutionSummary *self, const char *verdict)
{
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    PangoAttribute *bold = pango_attr_weight_new(PANGO_WEIGHT_BOLD);
    bold->end_index = verdict ? strcspn(verdict, "\n") : 0;
    pango_attr_list_insert(attributes, bold);
    for (const char *at = verdict; at && (at = strstr(at, " = ")); at++) {
        PangoAttribute *whole = pango_attr_allow_breaks_new(FALSE);
        whole->start_index = at - verdict;
        whole->end_index = g_utf8_next_char(at + strlen(" = ")) - verdict;
        pango_attr_list_insert(attributes, whole);
    }
    label_show_text(self->verdict, verdict);
    gtk_label_set_attributes(self->verdict, attributes);
}

static void show_offers(SolutionSummary *self, const Wording *wording)
{
    const Problem *problem = runner_get_solved(self->runner)->problem;
    const Result *result = runner_get_result(self->runner, solution_summary_get_run(self));
    gboolean links_degrees = result && !wording->suggestion && result->degree_chosen &&
                             (result->degree == 0 || result->undecided) &&
                             problem_degree_bound(problem) > 0;
    label_show_text(self->suggestion, wording->suggestion);
    if (wording->offer)
        gtk_button_set_label(self->offer, wording->offer);
    gtk_widget_set_visible(GTK_WIDGET(self->offer), wording->offer != NULL);
    gtk_widget_set_visible(self->degrees_link, links_degrees);
    gtk_widget_set_visible(self->offers, wording->offer || links_degrees);
    widget_set_css_class(self->offers, "verdict", wording->suggestion != NULL);
    widget_set_css_class(self->offer, "suggested-action", wording->suggestion != NULL);
}

/* Not for one run that has found its answer, or that there is none, without iterating. */
static gboolean needs_table(Runner *runner)
{
    const Request *solved = runner_get_solved(runner);
    const Result *result = runner_get_result(runner, 0);
    if (request_is_for_roots(solved))
        return FALSE;
    return solved->run_count > 1 || !result || result->status != STATUS_CONVERGED ||
           (result->degree > 0 && result->iterations + result->refinement_iterations > 0 &&
            !solved->problem->is_fraction);
}

void solution_summary_update(SolutionSummary *self)
{
    run_table_update(self->table);
    g_auto(Wording) wording = wording_of(self->runner, solution_summary_get_run(self));
    show_answer(self, &wording);
    gtk_label_set_text(self->outcome, wording.outcome ? wording.outcome : "");
    gtk_widget_set_visible(GTK_WIDGET(self->table), needs_table(self->runner));
    label_show_text(self->warning, wording.warning);
    gtk_widget_set_visible(self->warning_bar, wording.warning != NULL);
    show_offers(self, &wording);
    show_verdict(self, wording.verdict);
}

int solution_summary_get_run(SolutionSummary *self)
{
    return run_table_get_shown(self->table);
}

void solution_summary_set_runner(SolutionSummary *self, Runner *runner)
{
    self->runner = runner;
    run_table_set_runner(self->table, runner);
}

void solution_summary_hold(SolutionSummary *self, gboolean is_held)
{
    GtkWidget *widget = GTK_WIDGET(self);
    self->held_height = is_held ? gtk_widget_get_height(widget) : 0;
    gtk_widget_set_overflow(widget, is_held ? GTK_OVERFLOW_HIDDEN : GTK_OVERFLOW_VISIBLE);
    gtk_widget_queue_resize(widget);
}

static void on_picked(SolutionSummary *self)
{
    g_signal_emit(self, picked_signal, 0);
}

static GtkSizeRequestMode solution_summary_get_request_mode(GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void solution_summary_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                     int *minimum, int *natural, int *minimum_baseline,
                                     int *natural_baseline)
{
    SolutionSummary *self = SOLUTION_SUMMARY(widget);
    gboolean is_height = orientation == GTK_ORIENTATION_VERTICAL;
    gtk_widget_measure(self->content, orientation, is_height ? for_size : -1, minimum, natural,
                       NULL, NULL);
    if (is_height && self->held_height > 0)
        *minimum = *natural = self->held_height;
}

static void solution_summary_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GtkWidget *content = SOLUTION_SUMMARY(widget)->content;
    int needed = 0;
    gtk_widget_measure(content, GTK_ORIENTATION_VERTICAL, width, &needed, NULL, NULL, NULL);
    gtk_widget_allocate(content, width, MAX(height, needed), -1, NULL);
}

static void solution_summary_dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), SOLUTION_TYPE_SUMMARY);
    G_OBJECT_CLASS(solution_summary_parent_class)->dispose(object);
}

static void solution_summary_class_init(SolutionSummaryClass *class)
{
    G_OBJECT_CLASS(class)->dispose = solution_summary_dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->get_request_mode = solution_summary_get_request_mode;
    widget_class->measure = solution_summary_measure;
    widget_class->size_allocate = solution_summary_size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    picked_signal = g_signal_new("picked", SOLUTION_TYPE_SUMMARY, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
    g_type_ensure(FOLD_TYPE_BOX);
    g_type_ensure(RUN_TYPE_TABLE);
    template_set(class, "pages/solution-summary.ui");
    template_child(class, SolutionSummary, content);
    template_child(class, SolutionSummary, gcd);
    template_child(class, SolutionSummary, fraction);
    template_child(class, SolutionSummary, numerator);
    template_child(class, SolutionSummary, denominator);
    template_child(class, SolutionSummary, outcome);
    template_child(class, SolutionSummary, table);
    template_child(class, SolutionSummary, warning_bar);
    template_child(class, SolutionSummary, warning);
    template_child(class, SolutionSummary, offers);
    template_child(class, SolutionSummary, suggestion);
    template_child(class, SolutionSummary, offer);
    template_child(class, SolutionSummary, degrees_link);
    template_child(class, SolutionSummary, verdict);
    template_callback(class, on_picked);
}

static void solution_summary_init(SolutionSummary *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
