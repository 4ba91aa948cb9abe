/* Shows the runner's state. While a small problem solves, the last result stays, so that typing
 * does not make the page flicker. */
#include "app/solution/solution-page.h"

#include "app/model/sentence.h"
#include "app/solution/details.h"
#include "app/solution/run-table.h"
#include "app/solution/solution-plots.h"
#include "app/solution/wording.h"
#include "app/widgets/copy.h"
#include "app/widgets/template.h"
#include "app/widgets/widgets.h"
#include "io/write/display.h"

enum {
    GCD_DIGITS = 6,
    GCD_TERMS = 9,
    DETAILS_MARGIN = 24,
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
    GtkMenuButton *copy;
    GMenuModel *export_menu;
    GtkWidget *results;
    GtkLabel *gcd;
    GtkLabel *outcome;
    GtkWidget *degrees_link;
    RunTable *table;
    SolutionPlots *plots;
    GtkExpander *expander;
    ResultDetails *details;

    Document *document;
    Runner *runner;
    int frames_to_wait;
};

G_DEFINE_FINAL_TYPE(SolutionPage, solution_page, ADW_TYPE_BIN)

static const Result *shown_result(SolutionPage *self)
{
    return runner_get_result(self->runner, run_table_get_shown(self->table));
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

static void show_heading(SolutionPage *self, const Result *result)
{
    gboolean is_stale = runner_is_stale(self->runner);
    gboolean is_running = runner_get_state(self->runner) == RUNNER_RUNNING;
    g_autofree char *heading = wording_state(self->runner, result);
    gtk_label_set_text(self->heading, heading);
    widget_set_css_class(self->heading, "warning", is_stale);
    widget_set_css_class(self->results, "stale", is_stale);
    gtk_widget_set_visible(self->stale_icon, is_stale && !is_running);
    gtk_widget_set_visible(GTK_WIDGET(self->spinner), is_running);
    gtk_spinner_set_spinning(self->spinner, is_running);
}

static void show_result(SolutionPage *self)
{
    const Request *solved = runner_get_solved(self->runner);
    const Result *result = shown_result(self);
    show_heading(self, result);

    const char *variable = solved->variable ? solved->variable : "x";
    g_autofree char *terms =
        result ? poly_display(result->gcd, variable, GCD_DIGITS, GCD_TERMS) : g_strdup("…");
    g_autofree char *equation = g_strdup_printf("H(%s) = %s", variable, terms);
    g_autofree char *outcome = wording_outcome(self->runner, result);
    label_set_terms(self->gcd, equation);
    label_show_text(self->outcome, outcome);
    gtk_widget_set_visible(self->degrees_link, result && result->degree_chosen &&
                                                   result->degree == 0 &&
                                                   problem_degree_bound(solved->problem) > 0);
    gtk_widget_set_sensitive(GTK_WIDGET(self->copy), result != NULL);
    gtk_widget_set_sensitive(GTK_WIDGET(self->expander), result != NULL);
    result_details_show(self->details, solved, result);
    gtk_stack_set_visible_child_name(self->stack, "result");
}

static void update(SolutionPage *self)
{
    gboolean has_runs = runner_get_solved(self->runner) != NULL;
    if (runner_get_state(self->runner) == RUNNER_STARTING ||
        (!has_runs && document_is_parsing(self->document)))
        return;
    run_table_update(self->table);
    if (has_runs)
        show_result(self);
    else
        show_placeholder(self);
}

static void on_began(SolutionPage *self)
{
    const Request *solved = runner_get_solved(self->runner);
    if (solved)
        solution_plots_begin(self->plots, solved->problem, (const char *const *)solved->labels,
                             solved->runs, solved->run_count);
    else
        solution_plots_clear(self->plots);
}

static void on_finished(SolutionPage *self, int run)
{
    solution_plots_finish(self->plots, run, runner_get_result(self->runner, run));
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

/* An example's sentence is no longer true of other polynomials. */
static void check_note(SolutionPage *self)
{
    if (document_is_modified(self->document) || document_is_blank(self->document))
        hide_note(self);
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
    const Result *result = shown_result(self);
    if (result)
        copy_polynomial(GTK_WIDGET(self), result->gcd, notation,
                        runner_get_solved(self->runner)->variable);
}

GMenuModel *solution_page_get_export_menu(SolutionPage *self)
{
    return self->export_menu;
}

static void solution_page_class_init(SolutionPageClass *class)
{
    g_type_ensure(RESULT_TYPE_DETAILS);
    g_type_ensure(RUN_TYPE_TABLE);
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
    template_child(class, SolutionPage, copy);
    template_child(class, SolutionPage, export_menu);
    template_child(class, SolutionPage, results);
    template_child(class, SolutionPage, gcd);
    template_child(class, SolutionPage, outcome);
    template_child(class, SolutionPage, degrees_link);
    template_child(class, SolutionPage, table);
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
    g_autoptr(GMenuModel) notations = copy_menu_new("win.copy-gcd");
    gtk_menu_button_set_menu_model(self->copy, notations);
}

void solution_page_set_models(SolutionPage *self, Document *document, Runner *runner)
{
    self->document = document;
    self->runner = runner;
    run_table_set_runner(self->table, runner);
    g_signal_connect_object(document, "replaced", G_CALLBACK(show_note), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(runner, "began", G_CALLBACK(on_began), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(runner, "iterated", G_CALLBACK(solution_plots_add_iteration),
                            self->plots, G_CONNECT_SWAPPED);
    g_signal_connect_object(runner, "finished", G_CALLBACK(on_finished), self, G_CONNECT_SWAPPED);
    widget_observe(self, document, G_CALLBACK(check_note));
    widget_observe(self, runner, G_CALLBACK(update));
}
