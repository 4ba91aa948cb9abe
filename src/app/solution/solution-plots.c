/* Owns the runs that both plots borrow, and keeps the plots' cursors and legends in step. */
#include "config.h"

#include "app/solution/solution-plots.h"

#include "app/widgets/fold-box.h"
#include "app/widgets/plot-view.h"
#include "app/widgets/template.h"
#include "app/widgets/widgets.h"
#include "plot/convergence/convergence.h"
#include "plot/roots/roots.h"

#include <glib/gi18n.h>
#include <math.h>

/* A replay takes about so long, at a pace within these bounds. */
enum {
    REPLAY_MILLISECONDS = 8000,
    SHORTEST_STEP = 60,
    LONGEST_STEP = 450,
};

struct _SolutionPlots {
    AdwBin parent;
    PlotView *convergence_view;
    PlotView *roots_view;
    GtkDropDown *quantity;
    GtkDropDown *abscissa;
    GtkWidget *player;
    GtkButton *play;
    GtkAdjustment *iteration;
    GtkLabel *position;

    PlotArea *convergence;
    PlotArea *roots;
    PlotRun runs[PLOT_RUNS];
    int count;
    guint replay; /* the timeout of its next step */
};

G_DEFINE_FINAL_TYPE(SolutionPlots, solution_plots, ADW_TYPE_BIN)

static int last_iteration(SolutionPlots *self)
{
    return (int)gtk_adjustment_get_upper(self->iteration);
}

static int shown_iteration(SolutionPlots *self)
{
    return (int)lround(gtk_adjustment_get_value(self->iteration));
}

static void on_iteration_changed(SolutionPlots *self)
{
    int shown = shown_iteration(self), last = last_iteration(self);
    int cursor = shown == last ? ITERATION_END : shown;
    convergence_plot_set_iteration(plot_area_get_plot(self->convergence), cursor);
    roots_plot_set_iteration(plot_area_get_plot(self->roots), cursor);
    plot_area_refresh(self->convergence);
    plot_area_refresh(self->roots);

    /* Translators: the iteration that is shown, and the last one. */
    g_autofree char *position = g_strdup_printf(_("%d of %d"), shown, last);
    g_autofree char *longest = g_strdup_printf(_("%d of %d"), last, last);
    gtk_label_set_text(self->position, position);
    gtk_label_set_width_chars(self->position, (int)g_utf8_strlen(longest, -1));
}

static void show_replay(SolutionPlots *self)
{
    const char *name = self->replay ? _("Pause") : _("Replay the Iterations");
    gtk_button_set_icon_name(self->play, self->replay ? "media-playback-pause-symbolic"
                                                      : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), name);
    widget_set_accessible_name(self->play, name);
}

static void pause_replay(SolutionPlots *self)
{
    g_clear_handle_id(&self->replay, g_source_remove);
    show_replay(self);
}

static gboolean replay_step(gpointer data)
{
    SolutionPlots *self = data;
    int stride = 1 + last_iteration(self) * SHORTEST_STEP / REPLAY_MILLISECONDS;
    gtk_adjustment_set_value(self->iteration, shown_iteration(self) + stride);
    if (shown_iteration(self) == last_iteration(self))
        pause_replay(self);
    return G_SOURCE_CONTINUE;
}

static void on_play(SolutionPlots *self)
{
    if (self->replay) {
        pause_replay(self);
        return;
    }
    if (shown_iteration(self) == last_iteration(self))
        gtk_adjustment_set_value(self->iteration, 0);
    int pace = REPLAY_MILLISECONDS / MAX(last_iteration(self), 1);
    self->replay = g_timeout_add(CLAMP(pace, SHORTEST_STEP, LONGEST_STEP), replay_step, self);
    show_replay(self);
}

static gboolean on_slider_moved(SolutionPlots *self)
{
    pause_replay(self);
    return GDK_EVENT_PROPAGATE;
}

static void on_picked(SolutionPlots *self, int iteration)
{
    pause_replay(self);
    gtk_adjustment_set_value(self->iteration, iteration);
}

/* The slider covers the longest run that is shown, and stays at the end while that grows. */
static void fit_slider(SolutionPlots *self)
{
    int last = 0;
    for (int run = 0; run < self->count; run++)
        if (plot_shows(plot_area_get_plot(self->convergence), run))
            last = MAX(last, (int)self->runs[run].history->len - 1);
    if (last == last_iteration(self))
        return;
    int shown = shown_iteration(self) == last_iteration(self) ? last : shown_iteration(self);
    g_signal_handlers_block_by_func(self->iteration, on_iteration_changed, self);
    gtk_adjustment_configure(self->iteration, MIN(shown, last), 0, last, 1, 10, 0);
    g_signal_handlers_unblock_by_func(self->iteration, on_iteration_changed, self);
    gtk_widget_set_sensitive(self->player, last > 0);
    on_iteration_changed(self);
}

static void show_runs(SolutionPlots *self)
{
    convergence_plot_set_runs(plot_area_get_plot(self->convergence), self->runs, self->count);
    plot_area_refresh(self->convergence);
    fit_slider(self);
}

static void on_toggled(SolutionPlots *self, int series, PlotArea *area)
{
    if (series >= PLOT_RUNS)
        return;
    PlotArea *other = area == self->roots ? self->convergence : self->roots;
    plot_show(plot_area_get_plot(other), series, plot_shows(plot_area_get_plot(area), series));
    plot_area_refresh(other);
    fit_slider(self);
}

static void on_axes_changed(SolutionPlots *self)
{
    if (!self->convergence)
        return;
    convergence_plot_set_axes(plot_area_get_plot(self->convergence),
                              gtk_drop_down_get_selected(self->quantity),
                              gtk_drop_down_get_selected(self->abscissa) == 1);
    plot_area_refresh(self->convergence);
}

static gboolean has_same_runs(const SolutionPlots *self, const Options *options, int count)
{
    gboolean is_same = count == self->count;
    for (int run = 0; run < count && is_same; run++)
        is_same = self->runs[run].method == options[run].method &&
                  self->runs[run].as_published == options[run].as_published;
    return is_same;
}

void solution_plots_begin(SolutionPlots *self, const Problem *problem, const char *const *names,
                          const Options *options, int count)
{
    g_return_if_fail(count >= 0 && count <= PLOT_RUNS);
    Plot *convergence = plot_area_get_plot(self->convergence);
    Plot *roots = plot_area_get_plot(self->roots);
    for (int run = 0; run < count && !has_same_runs(self, options, count); run++) {
        plot_show(convergence, run, TRUE);
        plot_show(roots, run, TRUE);
    }
    for (int run = 0; run < PLOT_RUNS; run++) {
        plot_run_clear(&self->runs[run]);
        if (run < count)
            plot_run_init(&self->runs[run], &options[run]);
    }
    self->count = count;

    roots_plot_set_runs(roots, self->runs, count);
    if (roots_plot_set_problem(roots, problem, names))
        plot_area_abandon_work(self->roots);
    plot_reset_view(convergence);
    plot_area_hold(self->convergence);
    plot_area_hold(self->roots);
    plot_area_refresh(self->roots);
    pause_replay(self);
    show_runs(self);
}

void solution_plots_add_iteration(SolutionPlots *self, int run, const Iteration *iteration)
{
    g_return_if_fail(run >= 0 && run < self->count);
    plot_run_add(&self->runs[run], iteration);
    show_runs(self);
}

void solution_plots_finish(SolutionPlots *self, int run, const Result *result)
{
    g_return_if_fail(run >= 0 && run < self->count);
    if (result)
        plot_run_finish(&self->runs[run], result);
    roots_plot_end_run(plot_area_get_plot(self->roots), run);
    plot_area_refresh(self->roots);
    show_runs(self);
}

void solution_plots_clear(SolutionPlots *self)
{
    solution_plots_begin(self, NULL, NULL, NULL, 0);
}

static void solution_plots_dispose(GObject *object)
{
    g_clear_handle_id(&SOLUTION_PLOTS(object)->replay, g_source_remove);
    G_OBJECT_CLASS(solution_plots_parent_class)->dispose(object);
}

static void solution_plots_finalize(GObject *object)
{
    for (int run = 0; run < PLOT_RUNS; run++)
        plot_run_clear(&SOLUTION_PLOTS(object)->runs[run]);
    G_OBJECT_CLASS(solution_plots_parent_class)->finalize(object);
}

static void solution_plots_class_init(SolutionPlotsClass *class)
{
    G_OBJECT_CLASS(class)->dispose = solution_plots_dispose;
    G_OBJECT_CLASS(class)->finalize = solution_plots_finalize;
    g_type_ensure(FOLD_TYPE_BOX);
    g_type_ensure(PLOT_TYPE_VIEW);
    template_set(class, "pages/solution-plots.ui");
    template_child(class, SolutionPlots, convergence_view);
    template_child(class, SolutionPlots, roots_view);
    template_child(class, SolutionPlots, quantity);
    template_child(class, SolutionPlots, abscissa);
    template_child(class, SolutionPlots, player);
    template_child(class, SolutionPlots, play);
    template_child(class, SolutionPlots, iteration);
    template_child(class, SolutionPlots, position);
    template_callback(class, on_axes_changed);
    template_callback(class, on_iteration_changed);
    template_callback(class, on_play);
    template_callback(class, on_slider_moved);
}

static PlotArea *link_plot(SolutionPlots *self, PlotView *view, Plot *plot)
{
    PlotArea *area = plot_view_show(view, plot);
    g_signal_connect_swapped(area, "picked", G_CALLBACK(on_picked), self);
    g_signal_connect_swapped(area, "toggled", G_CALLBACK(on_toggled), self);
    return area;
}

static void solution_plots_init(SolutionPlots *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->convergence = link_plot(self, self->convergence_view, convergence_plot_new());
    self->roots = link_plot(self, self->roots_view, roots_plot_new());
    on_axes_changed(self);
    on_iteration_changed(self);
    show_replay(self);
}
