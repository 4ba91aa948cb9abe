/* Shows the runner's state. While a small problem solves, the last result stays, so that typing
 * does not make the page flicker. */
#include "config.h"

#include "app/solution/solution-page.h"

#include "app/model/root-drag.h"
#include "app/model/sentence.h"
#include "app/solution/copy-answer.h"
#include "app/solution/details.h"
#include "app/solution/solution-plots.h"
#include "app/solution/summary.h"
#include "app/solution/wording.h"
#include "app/widgets/template.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

enum {
    DETAILS_MARGIN = 24
};

struct _SolutionPage {
    AdwBin parent;
    GtkWidget *note_bar;
    GtkLabel *note;
    GtkStack *stack;
    AdwStatusPage *fault_page;
    GtkScrolledWindow *scroller;
    GtkSpinner *spinner;
    GtkWidget *stale_icon;
    GtkLabel *heading;
    GtkWidget *compare;
    GtkMenuButton *copy;
    GtkMenuButton *export;
    GMenuModel *export_menu;
    GtkWidget *results;
    SolutionSummary *summary;
    SolutionPlots *plots;
    GtkExpander *expander;
    ResultDetails *details;

    Document *document;
    Runner *runner;
    AnswerKind kind; /* that the menus are for */
    RootDrag *drag;
    int frames_to_wait;
};

G_DEFINE_FINAL_TYPE(SolutionPage, solution_page, ADW_TYPE_BIN)

static int shown_run(SolutionPage *self)
{
    return solution_summary_get_run(self->summary);
}

static void show_placeholder(SolutionPage *self)
{
    const GError *fault = runner_get_fault(self->runner);
    if (fault) {
        g_autofree char *sentence = sentence_of_clause(fault->message);
        g_autofree char *markup = g_markup_escape_text(sentence, -1);
        adw_status_page_set_description(self->fault_page, markup);
    }
    const char *page = runner_get_input(self->runner) ? "large" : "empty";
    gtk_stack_set_visible_child_name(self->stack, fault ? "fault" : page);
}

static void show_heading(SolutionPage *self)
{
    gboolean is_stale =
        runner_is_stale(self->runner) && (!self->drag || runner_get_fault(self->runner));
    gboolean is_running = runner_get_state(self->runner) == RUNNER_RUNNING;
    g_autofree char *heading = wording_heading(self->runner, shown_run(self), is_stale);
    gtk_label_set_text(self->heading, heading);
    widget_set_css_class(self->heading, "warning", is_stale);
    widget_set_css_class(self->results, "stale", is_stale);
    gtk_widget_set_visible(self->stale_icon, is_stale && !is_running);
    gtk_widget_set_visible(GTK_WIDGET(self->spinner), is_running);
    gtk_spinner_set_spinning(self->spinner, is_running);
}

static void show_kind(SolutionPage *self, AnswerKind kind)
{
    self->kind = kind;
    g_autoptr(GMenuModel) notations = answer_copy_menu_new(kind);
    g_autoptr(GMenuModel) fractions = fraction_menu_new("solution.export-fraction");
    g_autoptr(GMenu) exports = g_menu_new();
    g_menu_append_section(exports, NULL, self->export_menu);
    if (kind == ANSWER_FRACTION)
        g_menu_append_section(exports, _("The Fraction as a File"), fractions);
    gtk_menu_button_set_menu_model(self->copy, notations);
    gtk_menu_button_set_menu_model(self->export, G_MENU_MODEL(exports));
    gtk_widget_set_visible(self->compare, kind != ANSWER_ROOTS);
    const char *details =
        kind == ANSWER_ROOTS ? _("All roots") : _("Cofactors and nearest polynomials");
    gtk_expander_set_label(self->expander, details);
    widget_set_accessible_name(self->expander, details);
}

static void show_result(SolutionPage *self)
{
    const Request *solved = runner_get_solved(self->runner);
    const Result *result = runner_get_result(self->runner, shown_run(self));
    const RootsResult *roots = runner_get_roots(self->runner);
    if (answer_kind(solved) != self->kind)
        show_kind(self, answer_kind(solved));
    show_heading(self);
    solution_summary_update(self->summary);
    solution_plots_show_response(self->plots, runner_get_reduction(self->runner, shown_run(self)));
    if (!self->drag)
        solution_plots_arrange(self->plots);
    gtk_widget_set_sensitive(GTK_WIDGET(self->copy), result || roots);
    gtk_widget_set_sensitive(GTK_WIDGET(self->expander), result || roots);
    result_details_show(self->details, solved, result);
    result_details_show_roots(self->details, roots);
    gtk_stack_set_visible_child_name(self->stack, "result");
}

static void update(SolutionPage *self)
{
    gboolean has_runs = runner_get_solved(self->runner) != NULL;
    if (runner_get_state(self->runner) == RUNNER_STARTING ||
        (!has_runs && document_is_parsing(self->document)))
        return;
    if (has_runs)
        show_result(self);
    else
        show_placeholder(self);
}

static void on_began(SolutionPage *self)
{
    const Request *solved = runner_get_solved(self->runner);
    if (self->drag && !document_is_dragging(self->document))
        plot_area_release(solution_plots_get_roots(self->plots));
    if (solved)
        solution_plots_begin(self->plots, solved->problem, (const char *const *)solved->labels,
                             solved->runs, request_is_for_roots(solved) ? 0 : solved->run_count);
    else
        solution_plots_clear(self->plots);
}

static void on_finished(SolutionPage *self, int run)
{
    if (request_is_for_roots(runner_get_solved(self->runner)))
        solution_plots_show_roots(self->plots, runner_get_roots(self->runner));
    else
        solution_plots_finish(self->plots, run, runner_get_result(self->runner, run),
                              runner_get_reduction(self->runner, run));
}

static void show_note(SolutionPage *self)
{
    const char *note = document_get_origin(self->document)->note;
    gtk_label_set_text(self->note, note ? note : "");
    gtk_widget_set_visible(self->note_bar, note != NULL);
}

static void hide_note(SolutionPage *self)
{
    gtk_widget_hide(self->note_bar);
}

/* An example's sentence is no longer true of other polynomials. In a drag, nothing may shift. */
static void check_note(SolutionPage *self)
{
    if (!self->drag && (document_is_modified(self->document) || document_is_blank(self->document)))
        hide_note(self);
}

static gboolean on_grabbed(SolutionPage *self, const Grip *grip)
{
    Root root = {grip->values.x + I * grip->values.y, grip->multiplicity};
    g_clear_pointer(&self->drag, root_drag_end);
    /* The plot of a result that is out of date shows other polynomials than the rows. */
    if (!runner_is_stale(self->runner))
        self->drag = root_drag_begin(self->document, grip->item, root);
    solution_summary_hold(self->summary, self->drag != NULL);
    return self->drag != NULL;
}

static void on_moved(SolutionPage *self, Grip *grip)
{
    if (!self->drag)
        return;
    double complex z =
        root_drag_move(self->drag, grip->values.x + I * grip->values.y, grip->resolution);
    grip->values = (Point){creal(z), cimag(z)};
}

static void on_released(SolutionPage *self)
{
    if (!self->drag)
        return;
    g_clear_pointer(&self->drag, root_drag_end);
    solution_summary_hold(self->summary, FALSE);
    check_note(self);
    update(self);
}

/* The details open below the edge, and have a height only after a layout. */
static gboolean scroll_to_details(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    SolutionPage *self = SOLUTION_PAGE(widget);
    if (!gtk_expander_get_expanded(self->expander))
        return G_SOURCE_REMOVE;
    if (--self->frames_to_wait > 0)
        return G_SOURCE_CONTINUE;
    GtkAdjustment *adjustment = gtk_scrolled_window_get_vadjustment(self->scroller);
    double from_top =
        gtk_adjustment_get_upper(adjustment) - gtk_widget_get_height(GTK_WIDGET(self->expander));
    gtk_adjustment_set_value(adjustment, from_top - DETAILS_MARGIN);
    return G_SOURCE_REMOVE;
}

static void on_expanded(SolutionPage *self)
{
    self->frames_to_wait = 2;
    gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_to_details, NULL, NULL);
}

void solution_page_copy(SolutionPage *self, GVariant *notation)
{
    answer_copy(GTK_WIDGET(self), self->runner, shown_run(self), notation);
}

static void export_fraction(GtkWidget *widget, const char *action, GVariant *notation)
{
    SolutionPage *self = SOLUTION_PAGE(widget);
    const Reduction *reduction = runner_get_reduction(self->runner, shown_run(self));
    if (reduction)
        fraction_export(widget, &reduction->reduced, notation);
}

GMenuModel *solution_page_get_export_menu(SolutionPage *self)
{
    return self->export_menu;
}

static void solution_page_dispose(GObject *object)
{
    g_clear_pointer(&SOLUTION_PAGE(object)->drag, root_drag_end);
    G_OBJECT_CLASS(solution_page_parent_class)->dispose(object);
}

static void solution_page_class_init(SolutionPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = solution_page_dispose;
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "solution.export-fraction", "i",
                                    export_fraction);
    g_type_ensure(RESULT_TYPE_DETAILS);
    g_type_ensure(SOLUTION_TYPE_SUMMARY);
    g_type_ensure(SOLUTION_TYPE_PLOTS);
    template_set(class, "pages/solution-page.ui");
    template_child(class, SolutionPage, note_bar);
    template_child(class, SolutionPage, note);
    template_child(class, SolutionPage, stack);
    template_child(class, SolutionPage, fault_page);
    template_child(class, SolutionPage, scroller);
    template_child(class, SolutionPage, spinner);
    template_child(class, SolutionPage, stale_icon);
    template_child(class, SolutionPage, heading);
    template_child(class, SolutionPage, compare);
    template_child(class, SolutionPage, copy);
    template_child(class, SolutionPage, export);
    template_child(class, SolutionPage, export_menu);
    template_child(class, SolutionPage, results);
    template_child(class, SolutionPage, summary);
    template_child(class, SolutionPage, plots);
    template_child(class, SolutionPage, expander);
    template_child(class, SolutionPage, details);
    template_callback(class, hide_note);
    template_callback(class, on_expanded);
    template_callback(class, update);
}

static void solution_page_init(SolutionPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    show_kind(self, ANSWER_GCD);
    PlotArea *roots = solution_plots_get_roots(self->plots);
    g_signal_connect_object(roots, "grabbed", G_CALLBACK(on_grabbed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(roots, "moved", G_CALLBACK(on_moved), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(roots, "released", G_CALLBACK(on_released), self, G_CONNECT_SWAPPED);
}

void solution_page_set_models(SolutionPage *self, Document *document, Runner *runner)
{
    self->document = document;
    self->runner = runner;
    solution_summary_set_runner(self->summary, runner);
    g_signal_connect_object(document, "replaced", G_CALLBACK(show_note), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(runner, "began", G_CALLBACK(on_began), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(runner, "iterated", G_CALLBACK(solution_plots_add_iteration),
                            self->plots, G_CONNECT_SWAPPED);
    g_signal_connect_object(runner, "finished", G_CALLBACK(on_finished), self, G_CONNECT_SWAPPED);
    widget_observe(self, document, G_CALLBACK(check_note));
    widget_observe(self, runner, G_CALLBACK(update));
}
