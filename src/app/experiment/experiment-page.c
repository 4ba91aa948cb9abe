/* Runs an experiment in the background, and gathers its cases into the plot and the tables. A sweep
 * has its own of both, and one of its points at a time may take their place. */
#include "config.h"

#include "app/experiment/experiment-page.h"

#include "app/experiment/experiment-form.h"
#include "app/experiment/tables-card.h"
#include "app/model/sentence.h"
#include "app/widgets/chooser.h"
#include "app/widgets/fold-box.h"
#include "app/widgets/notice.h"
#include "app/widgets/plot-view.h"
#include "app/widgets/template.h"
#include "app/widgets/widgets.h"
#include "io/write/experiment/sweep-writer.h"
#include "plot/experiment/scatter.h"
#include "plot/experiment/sweep-plot.h"
#include "solve/solve.h"

#include <glib/gi18n.h>

/* Between two updates of the plot and the tables while cases come in. */
#define REDRAW_TIME (250 * G_TIME_SPAN_MILLISECOND)

struct _ExperimentPage {
    AdwBin parent;
    ExperimentForm *form;
    GtkProgressBar *progress;
    GtkLabel *trouble;
    GtkStack *stack;
    PlotView *view;
    PlotView *sweep_view;
    GtkWidget *back;
    TablesCard *card;

    PlotArea *area;
    PlotArea *sweep_area;
    Job *job;
    Job *fetching;
    int fetched_index;

    /* Of the last experiment. */
    Setup *setup;
    ExperimentSummary *summary;
    Sweep *sweep;                     /* or NULL */
    int point;                        /* of the sweep, whose cases are on show if ... */
    ExperimentSummary *point_summary; /* ... this is not NULL */
    gint64 total;
    int done;
    int skipped;
    char *complaint; /* about the first skipped line */
    char *warning;   /* the first one */
    gint64 redrawn;
};

G_DEFINE_FINAL_TYPE(ExperimentPage, experiment_page, ADW_TYPE_BIN)

static GParamSpec *running_property;
static guint opened_signal;

static void show_progress(ExperimentPage *self)
{
    int total = (int)MIN(self->total - self->skipped, G_MAXINT);
    g_autofree char *count = g_strdup_printf(
        ngettext("%d of %d case done", "%d of %d cases done", total), self->done, total);
    g_autofree char *file =
        self->setup->path ? g_filename_display_basename(self->setup->path) : NULL;
    g_autofree char *text = file ? g_strdup_printf("%s — %s", file, count) : g_strdup(count);
    gtk_progress_bar_set_text(self->progress, text);
    gtk_progress_bar_set_fraction(self->progress, (double)self->done / MAX(total, 1));
}

static void show_trouble(ExperimentPage *self, const GError *error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *cause = error ? sentence_of_clause(error->message) : NULL;
    if (cause)
        g_string_append_printf(text, "%s\n", cause);
    if (self->skipped > 0) {
        g_string_append_printf(text,
                               ngettext("%d line was skipped: %s",
                                        "%d lines were skipped. The first: %s", self->skipped),
                               self->skipped, self->complaint);
        g_string_append_c(text, '\n');
    }
    if (self->warning)
        g_string_append_printf(text, "%s\n", self->warning);
    if (self->summary && self->summary->refused > 0)
        g_string_append_printf(text,
                               ngettext("A method refused %d case: %s",
                                        "A method refused %d cases. The first: %s",
                                        self->summary->refused),
                               self->summary->refused, self->summary->refusal);
    label_show_text(self->trouble, g_strchomp(text->str));
}

static void show_results(ExperimentPage *self, const GError *error)
{
    self->redrawn = g_get_monotonic_time();
    gboolean shows_sweep = self->sweep && !self->point_summary;
    g_autofree char *place =
        self->point_summary ? sweep_point_display(self->sweep, self->point) : NULL;
    /* Translators: %s is a value of a sweep, such as “m = 20”. */
    g_autofree char *title =
        place ? g_strdup_printf(_("Cases with %s"), place) : g_strdup(_("Cases"));
    g_object_set(self->view, "title", title, "visible", !shows_sweep, NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->sweep_view), shows_sweep);
    gtk_widget_set_visible(self->back, place != NULL);
    tables_card_show(self->card, self->sweep ? self->point_summary : self->summary,
                     shows_sweep ? self->sweep : NULL);
    plot_area_refresh(shows_sweep ? self->sweep_area : self->area);
    show_trouble(self, error);
    gtk_stack_set_visible_child_name(self->stack,
                                     self->job || self->done > 0 ? "results" : "placeholder");
}

static void show_running(ExperimentPage *self)
{
    gtk_widget_show(GTK_WIDGET(self->progress));
    show_progress(self);
    g_object_notify_by_pspec(G_OBJECT(self), running_property);
}

static void add_to_point(ExperimentPage *self, const ExperimentCase *record)
{
    experiment_summary_add(self->point_summary, record);
    scatter_plot_add(plot_area_get_plot(self->area), record);
}

static void add_case(ExperimentPage *self, const ExperimentCase *record)
{
    experiment_summary_add(self->summary, record);
    self->done++;
    if (!self->sweep)
        scatter_plot_add(plot_area_get_plot(self->area), record);
    else if (sweep_add(self->sweep, record) == self->point && self->point_summary)
        add_to_point(self, record);
}

static void close_point(ExperimentPage *self)
{
    job_cancel(&self->fetching);
    tables_card_show(self->card, NULL, NULL);
    g_clear_pointer(&self->point_summary, experiment_summary_free);
    scatter_plot_clear(plot_area_get_plot(self->area));
    self->point = 0;
}

static void on_point_picked(ExperimentPage *self, int point)
{
    close_point(self);
    self->point = point;
    self->point_summary = experiment_summary_new(SUMMARY_CLOSE);
    const GPtrArray *cases = sweep_cases(self->sweep, point);
    for (guint k = 0; k < cases->len; k++)
        add_to_point(self, g_ptr_array_index(cases, k));
    show_results(self, NULL);
    gtk_widget_grab_focus(GTK_WIDGET(self->area));
}

static void on_back(ExperimentPage *self)
{
    close_point(self);
    show_results(self, NULL);
    gtk_widget_grab_focus(GTK_WIDGET(self->sweep_area));
}

static void on_news(gpointer owner, GPtrArray *messages)
{
    ExperimentPage *self = owner;
    for (guint k = 0; k < messages->len; k++) {
        const News *news = g_ptr_array_index(messages, k);
        self->total += news->total;
        if (news->complaint && self->skipped++ == 0)
            self->complaint = g_strdup(news->complaint);
        if (news->warning && !self->warning)
            self->warning = g_strdup(news->warning);
        if (news->record)
            add_case(self, news->record);
    }
    show_progress(self);
    if (self->done < 10 || g_get_monotonic_time() > self->redrawn + REDRAW_TIME)
        show_results(self, NULL);
}

static void on_done(gpointer owner, gpointer output, const GError *error)
{
    ExperimentPage *self = owner;
    show_results(self, error);
    show_running(self);
}

static void forget(ExperimentPage *self)
{
    job_cancel(&self->job);
    job_cancel(&self->fetching);
    g_clear_pointer(&self->setup, setup_free);
    g_clear_pointer(&self->summary, experiment_summary_free);
    g_clear_pointer(&self->point_summary, experiment_summary_free);
    g_clear_pointer(&self->sweep, sweep_free);
    g_clear_pointer(&self->complaint, g_free);
    g_clear_pointer(&self->warning, g_free);
    self->total = self->done = self->skipped = 0;
}

static void begin(ExperimentPage *self, const Setup *setup)
{
    static const JobType type = {setup_run, on_news, on_done, (GDestroyNotify)setup_free,
                                 (GDestroyNotify)news_free};
    close_point(self);
    forget(self);
    self->setup = setup_copy(setup);
    self->summary = experiment_summary_new(SUMMARY_CLOSE);
    if (setup->is_sweep)
        self->sweep = sweep_new(setup->varied, setup->recipes, setup->count);
    sweep_plot_set(plot_area_get_plot(self->sweep_area), self->sweep);
    solve_use_threads(1);
    job_start(&self->job, &type, setup_copy(setup), self);
    show_results(self, NULL);
    show_running(self);
}

void experiment_page_start(ExperimentPage *self)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Setup) setup = experiment_form_read(self->form, &error);
    if (setup)
        begin(self, setup);
    else
        show_trouble(self, error);
}

void experiment_page_stop(ExperimentPage *self)
{
    if (!self->job)
        return;
    job_cancel(&self->job);
    on_done(self, NULL, NULL);
}

void experiment_page_open_batch(ExperimentPage *self, GFile *file)
{
    g_autofree char *path = g_file_get_path(file);
    if (path) {
        begin(self, &(Setup){path, .no_refine = !experiment_form_wants_refinement(self->form)});
        return;
    }
    g_autoptr(GError) error = g_error_new_literal(G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                                                  _("a batch must be a file on this computer"));
    show_trouble(self, error);
}

static void batch_chosen(GtkWidget *widget, GListModel *files)
{
    g_autoptr(GFile) file = files ? g_list_model_get_item(files, 0) : NULL;
    if (file)
        experiment_page_open_batch(EXPERIMENT_PAGE(widget), file);
}

static void on_open(ExperimentPage *self)
{
    const FileKind kinds[] = {
        {_("Batches (JSON Lines)"), "jsonl ndjson"}, {_("All files")}, {NULL}};
    chooser_open(GTK_WIDGET(self), _("Open Batch"), kinds, NULL, FALSE, batch_chosen);
}

static void on_fetched(gpointer owner, gpointer output, const GError *error)
{
    ExperimentPage *self = owner;
    const FetchedCase *fetched = output;
    g_autofree char *name =
        g_strdup(scatter_plot_name(plot_area_get_plot(self->area), self->fetched_index));
    if (fetched->problem && (!fetched->name || g_str_equal(fetched->name, name))) {
        g_autofree char *place = self->sweep ? sweep_point_display(self->sweep, self->point) : NULL;
        g_autofree char *title = place ? g_strdup_printf("%s, %s", name, place) : g_strdup(name);
        g_signal_emit(self, opened_signal, 0, fetched->problem, title);
        return;
    }
    g_autoptr(GError) changed = g_error_new_literal(G_IO_ERROR, G_IO_ERROR_FAILED,
                                                    _("the file has changed since the experiment"));
    notice_failure(GTK_WIDGET(self), _("Could Not Open the Case"), error ? error : changed);
}

static void on_picked(ExperimentPage *self, int index)
{
    static const JobType type = {setup_fetch_case, .done = on_fetched,
                                 .free_input = (GDestroyNotify)setup_free,
                                 .free_output = (GDestroyNotify)fetched_case_free};
    Setup *setup = setup_copy(self->setup);
    self->fetched_index = index;
    setup->wanted = self->point * setup->count + index;
    job_start(&self->fetching, &type, setup, self);
}

static void experiment_page_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_value_set_boolean(value, EXPERIMENT_PAGE(object)->job != NULL);
}

static void experiment_page_dispose(GObject *object)
{
    forget(EXPERIMENT_PAGE(object));
    G_OBJECT_CLASS(experiment_page_parent_class)->dispose(object);
}

static void experiment_page_class_init(ExperimentPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = experiment_page_dispose;
    G_OBJECT_CLASS(class)->get_property = experiment_page_get_property;
    running_property = g_param_spec_boolean("running", NULL, NULL, FALSE,
                                            G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
    g_object_class_install_property(G_OBJECT_CLASS(class), 1, running_property);
    opened_signal = g_signal_new("case-opened", EXPERIMENT_TYPE_PAGE, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_STRING);

    g_type_ensure(EXPERIMENT_TYPE_FORM);
    g_type_ensure(FOLD_TYPE_BOX);
    g_type_ensure(PLOT_TYPE_VIEW);
    g_type_ensure(TABLES_TYPE_CARD);
    template_set(class, "pages/experiment-page.ui");
    template_child(class, ExperimentPage, form);
    template_child(class, ExperimentPage, progress);
    template_child(class, ExperimentPage, trouble);
    template_child(class, ExperimentPage, stack);
    template_child(class, ExperimentPage, view);
    template_child(class, ExperimentPage, sweep_view);
    template_child(class, ExperimentPage, back);
    template_child(class, ExperimentPage, card);
    template_callback(class, on_back);
    template_callback(class, on_open);
}

static void experiment_page_init(ExperimentPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->area = plot_view_show(self->view, scatter_plot_new());
    g_signal_connect_swapped(self->area, "picked", G_CALLBACK(on_picked), self);
    self->sweep_area = plot_view_show(self->sweep_view, sweep_plot_new());
    g_signal_connect_swapped(self->sweep_area, "picked", G_CALLBACK(on_point_picked), self);
}
