/* Shows the runner's state. While a small problem solves, the last result stays, so that typing
 * does not make the page flicker. */
#include "config.h"

#include "app/solution/solution-page.h"

#include "app/pages/solution-plots.h"
#include "app/parts/copy.h"
#include "app/parts/sentence.h"
#include "app/parts/template.h"
#include "app/parts/widgets.h"
#include "app/solution/details.h"
#include "app/solution/run-table.h"
#include "io/display.h"
#include "io/outcome.h"

#include <glib/gi18n.h>

enum {
    GCD_DIGITS = 6,
    GCD_TERMS = 9,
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

static char *describe_staleness(SolutionPage *self)
{
    const GError *fault = runner_get_fault(self->runner);
    if (fault)
        /* Translators: why the result is not solved again; a clause such as "F₂ has a mistake". */
        return g_strdup_printf(_("Out of date: %s"), fault->message);
    if (!runner_get_input(self->runner))
        return g_strdup(_("Out of date: enter at least two polynomials"));
    if (runner_get_state(self->runner) == RUNNER_RUNNING)
        return g_strdup(_("Out of date: still solving the earlier input"));
    return g_strdup(_("Out of date: press Solve"));
}

static char *describe_state(SolutionPage *self, const Result *result)
{
    RunnerState state = runner_get_state(self->runner);
    if (runner_is_stale(self->runner))
        return describe_staleness(self);
    if (state == RUNNER_RUNNING)
        return g_strdup(_("Solving…"));
    if (state == RUNNER_STOPPING)
        return g_strdup(_("Stopped. The best result so far will follow."));
    if (!result)
        return g_strdup(_("No result"));
    return g_strdup_printf(_("Approximate GCD of degree %d"), result->degree);
}

static void show_heading(SolutionPage *self, const Result *result)
{
    gboolean is_stale = runner_is_stale(self->runner);
    gboolean is_running = runner_get_state(self->runner) == RUNNER_RUNNING;
    g_autofree char *heading = describe_state(self, result);
    gtk_label_set_text(self->heading, heading);
    widget_set_css_class(self->heading, "warning", is_stale);
    widget_set_css_class(self->results, "stale", is_stale);
    gtk_widget_set_visible(self->stale_icon, is_stale && !is_running);
    gtk_widget_set_visible(GTK_WIDGET(self->spinner), is_running);
    gtk_spinner_set_spinning(self->spinner, is_running);
}

/* What the shown run means, and why any run was refused. */
static char *describe_outcome(SolutionPage *self, const Result *result)
{
    const Request *solved = runner_get_solved(self->runner);
    g_autoptr(GPtrArray) paragraphs = g_ptr_array_new_null_terminated(2, g_free, TRUE);
    if (result)
        g_ptr_array_add(paragraphs, outcome_describe(solved->problem, result));
    for (int run = 0; run < solved->run_count; run++) {
        const GError *error = runner_get_error(self->runner, run);
        g_autofree char *sentence = error ? sentence_of_clause(error->message) : NULL;
        if (sentence && !g_ptr_array_find_with_equal_func(paragraphs, sentence, g_str_equal, NULL))
            g_ptr_array_add(paragraphs, g_steal_pointer(&sentence));
    }
    return g_strjoinv("\n", (char **)paragraphs->pdata);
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
    g_autofree char *outcome = describe_outcome(self, result);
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

static void scroll_to_end(GtkAdjustment *adjustment)
{
    g_signal_handlers_disconnect_by_func(adjustment, scroll_to_end, NULL);
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_upper(adjustment));
}

/* The details open below the edge, and their height is known only after the next layout. */
static void on_expanded(SolutionPage *self)
{
    GtkAdjustment *adjustment = gtk_scrolled_window_get_vadjustment(self->scroller);
    g_signal_handlers_disconnect_by_func(adjustment, scroll_to_end, NULL);
    if (gtk_expander_get_expanded(self->expander))
        g_signal_connect(adjustment, "changed", G_CALLBACK(scroll_to_end), NULL);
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
    template_set(class, "solution-page.ui");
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
