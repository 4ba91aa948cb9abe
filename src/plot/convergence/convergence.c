/* The method's own steps are solid points on the run's line; those of refinement are hollow, on a
 * dotted one. The end of each curve says what Δ it reached, since short steps alone can mislead. */
#include "config.h"

#include "plot/convergence/convergence.h"

#include "io/write/display.h"
#include "io/write/result-sentences.h"
#include "plot/canvas/plot-type.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* To the right of the curves, as a share of their width. */
#define LABEL_ROOM 0.2

typedef struct {
    Plot plot;
    const PlotRun *runs;
    int count;
    Quantity quantity;
    gboolean against_time;
    int cursor;
} Convergence;

static const char *const quantity_titles[] = {
    [QUANTITY_STEP] = N_("Step norm"),
    [QUANTITY_CONSTRAINT] = N_("Constraint norm"),
    [QUANTITY_DISTANCE] = N_("Distance Δ"),
};

static Extent extent_of_seconds(const Convergence *self)
{
    Extent seconds = {0};
    for (int k = 0; k < self->count; k++) {
        const PlotRun *run = &self->runs[k];
        if (run->history->len > 0)
            extent_add(&seconds, plot_run_iteration(run, (int)run->history->len - 1)->seconds);
    }
    return seconds;
}

static gboolean counts_milliseconds(const Convergence *self)
{
    return extent_of_seconds(self).greatest < 1;
}

/* The values of an iteration; y is NaN where it has no point. */
static Point values_of(const Convergence *self, int series, int number)
{
    const Iteration *iteration = plot_run_iteration(&self->runs[series], number);
    const double quantities[] = {
        [QUANTITY_STEP] = iteration->phase == PHASE_START ? NAN : iteration->step,
        [QUANTITY_CONSTRAINT] = iteration->constraint,
        [QUANTITY_DISTANCE] = iteration->perturbation,
    };
    Point values = {number, quantities[self->quantity]};
    if (self->against_time)
        values.x = iteration->seconds * (counts_milliseconds(self) ? 1000 : 1);
    if (iteration->phase == PHASE_REFINEMENT && !plot_shows(&self->plot, CONVERGENCE_REFINEMENT))
        values.y = NAN;
    return values;
}

static Point position_of(const Convergence *self, const Scene *scene, int series, int number)
{
    Point values = values_of(self, series, number);
    return scene_point(scene, values.x, values.y);
}

static int shown_length(const Convergence *self, int series)
{
    return plot_shows(&self->plot, series) ? (int)self->runs[series].history->len : 0;
}

/* The ε to draw for a run, or 0. Runs that share one draw it once. */
static double shown_stop(const Convergence *self, int series)
{
    if (self->quantity != QUANTITY_STEP || !plot_shows(&self->plot, CONVERGENCE_STOP) ||
        !plot_shows(&self->plot, series))
        return 0;
    double stop = self->runs[series].stop;
    for (int other = 0; other < series; other++)
        if (plot_shows(&self->plot, other) && fabs(self->runs[other].stop - stop) <= 1e-3 * stop)
            return 0;
    return stop;
}

static gboolean is_empty(const Plot *plot)
{
    return ((const Convergence *)plot)->count == 0;
}

static AxesStyle fit(const Plot *plot, Axis *x, Axis *y)
{
    const Convergence *self = (const Convergence *)plot;
    Extent across = {0}, up = {0};
    extent_add(&across, 0);
    for (int series = 0; series < self->count; series++) {
        for (int number = 0; number < shown_length(self, series); number++) {
            Point values = values_of(self, series, number);
            extent_add(&across, isnan(values.y) ? 0 : values.x);
            extent_add(&up, values.y);
        }
        if (shown_stop(self, series) > 0)
            extent_add(&up, shown_stop(self, series));
    }
    if (across.greatest == 0)
        extent_add(&across, 1);
    *x = self->against_time ? axis_linear(&across) : axis_integer(&across);
    x->high += LABEL_ROOM * (x->high - x->low);
    *y = axis_log(&up);
    const char *time_title = counts_milliseconds(self) ? _("Time (ms)") : _("Time (s)");
    return (AxesStyle){self->against_time ? time_title : _("Iteration"),
                       _(quantity_titles[self->quantity])};
}

static Stroke stop_stroke(Theme theme)
{
    return (Stroke){palette_ink(theme, INK_DIM), 1, DASH_DASHED};
}

static Stroke refinement_stroke(Color color)
{
    return (Stroke){color, 1.4, DASH_DOTTED};
}

/* Beside the published variants, the others say what they are. */
static const char *label_of_run(const Convergence *self, const PlotRun *run)
{
    for (int other = 0; other < self->count && !run->as_published; other++)
        if (self->runs[other].as_published && self->runs[other].method == run->method)
            return _(method_info(run->method)->stabilised_label);
    return method_label(run->method, run->as_published);
}

static void list_keys(const Plot *plot, Theme theme, GArray *keys)
{
    const Convergence *self = (const Convergence *)plot;
    gboolean has_refinement = FALSE, has_stop = FALSE;
    for (int series = 0; series < self->count; series++) {
        const PlotRun *run = &self->runs[series];
        legend_add(keys,
                   (Key){series, plot_run_marker(theme, run->method, run->as_published),
                         plot_run_stroke(theme, run->method, run->as_published)},
                   label_of_run(self, run));
        for (guint number = 0; number < run->history->len; number++)
            has_refinement |= plot_run_iteration(run, (int)number)->phase == PHASE_REFINEMENT;
        has_stop |= run->stop > 0;
    }
    Color dim = palette_ink(theme, INK_DIM);
    if (has_refinement)
        legend_add(
            keys, (Key){CONVERGENCE_REFINEMENT, {SHAPE_CIRCLE, FALSE, dim}, refinement_stroke(dim)},
            _("Refinement"));
    if (has_stop && self->quantity == QUANTITY_STEP)
        /* Translators: an iteration stops when its step is shorter than ε. */
        legend_add_line(keys, CONVERGENCE_STOP, stop_stroke(theme), _("Stop at ε"));
}

/* The points of a run. Of three in a row that share a pixel's width, only the highest and the
 * lowest stay, so a very long run costs no more to draw than its outline. */
static GArray *outline_of(const Convergence *self, const Scene *scene, int series)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Target));
    int length = shown_length(self, series);
    for (int number = 0; number < length; number++) {
        Target point = {position_of(self, scene, series, number), series, number};
        if (isnan(point.at.y))
            continue;
        Target *pair = points->len >= 2 ? &g_array_index(points, Target, points->len - 2) : NULL;
        if (!pair || length < scene->frame.width || number == length - 1 ||
            point.at.x >= pair[0].at.x + 1) {
            g_array_append_val(points, point);
        } else if ((point.at.y - pair[0].at.y) * (point.at.y - pair[1].at.y) > 0) {
            if (fabs(point.at.y - pair[0].at.y) < fabs(point.at.y - pair[1].at.y))
                pair[0] = pair[1];
            pair[1] = point;
        }
    }
    return points;
}

static void draw_curve(const Convergence *self, Scene *scene, Pen *pen, int series)
{
    const PlotRun *run = &self->runs[series];
    g_autoptr(GArray) outline = outline_of(self, scene, series);
    const Target *points = (const Target *)outline->data;
    Marker marker = plot_run_marker(pen->theme, run->method, run->as_published);
    double spacing = scene->frame.width /
                     (self->against_time ? MAX(outline->len, 1) : scene->x.high - scene->x.low);
    for (guint k = 1; k < outline->len; k++) {
        Stroke stroke = plot_run_iteration(run, points[k].item)->phase == PHASE_REFINEMENT
                            ? refinement_stroke(marker.color)
                            : plot_run_stroke(pen->theme, run->method, run->as_published);
        scene_trace(scene, pen, points[k - 1].at, points[k].at);
        pen_stroke(pen, spacing < 1 ? (Stroke){stroke.color, 1} : stroke);
    }

    /* Points shrink as they crowd, down to none. Circles show from under diamonds. */
    double size = marker.shape == SHAPE_CIRCLE ? 1.2 : 0.85;
    for (guint k = 0; k < outline->len; k++) {
        marker.filled = plot_run_iteration(run, points[k].item)->phase != PHASE_REFINEMENT;
        if (spacing < 1 && k < outline->len - 1)
            scene_add_target(scene, points[k]);
        else
            scene_mark(scene, pen, points[k], marker,
                       size * CLAMP(spacing / 4, marker.filled ? 1.3 : 2.4, 3));
    }
}

/* The last iteration up to `number` that has a point, or -1. */
static int last_shown(const Convergence *self, int series, int number)
{
    number = MIN(number, shown_length(self, series) - 1);
    while (number >= 0 && isnan(values_of(self, series, number).y))
        number--;
    return number;
}

static void draw_cursor(const Convergence *self, Scene *scene, Pen *pen)
{
    if (!self->against_time)
        scene_upright_rule(scene, pen, self->cursor,
                           (Stroke){color_faded(pen_ink(pen, INK_TEXT), 0.6), 1});
    for (int series = 0; series < self->count; series++) {
        int number = last_shown(self, series, self->cursor);
        if (number < 0)
            continue;
        const PlotRun *run = &self->runs[series];
        Point at = position_of(self, scene, series, number);
        Marker marker = plot_run_marker(pen->theme, run->method, run->as_published);
        marker.filled = FALSE;
        if (rect_contains(scene->frame, at))
            marker_draw(pen->cr, marker, at.x, at.y, 6.5);
    }
}

/* Δ at the cursor, or at the end together with a status that is not success. */
static void label_run(const Convergence *self, Scene *scene, Pen *pen, int series)
{
    const PlotRun *run = &self->runs[series];
    int number = last_shown(self, series, self->cursor == ITERATION_END ? G_MAXINT : self->cursor);
    if (number < 0)
        return;
    g_autofree char *distance = number_display(plot_run_iteration(run, number)->perturbation, 3);
    gboolean has_failed = number == (int)run->history->len - 1 && run->result &&
                          run->result->status != STATUS_CONVERGED;
    g_autofree char *text =
        has_failed ? g_strdup_printf("Δ = %s (%s)", distance, status_label(run->result->status))
                   : g_strdup_printf("Δ = %s", distance);
    scene_label(scene, pen, position_of(self, scene, series, number), 8, text,
                plot_run_marker(pen->theme, run->method, run->as_published).color);
}

static gboolean took_no_step(const Convergence *self)
{
    gboolean all_at_once = self->count > 0;
    for (int series = 0; series < self->count; series++)
        all_at_once &= self->runs[series].result && self->runs[series].history->len <= 1;
    return all_at_once;
}

static void draw(const Plot *plot, Scene *scene, Pen *pen)
{
    const Convergence *self = (const Convergence *)plot;
    for (int series = 0; series < self->count; series++)
        if (shown_stop(self, series) > 0)
            scene_rule(scene, pen, shown_stop(self, series), stop_stroke(pen->theme));
    for (int series = 0; series < self->count; series++)
        draw_curve(self, scene, pen, series);
    if (took_no_step(self))
        scene_note(scene, pen, _("No step was taken"));
    if (self->cursor != ITERATION_END)
        draw_cursor(self, scene, pen);
    for (int series = 0; series < self->count; series++)
        label_run(self, scene, pen, series);
    for (int series = 0; series < self->count; series++) {
        double stop = shown_stop(self, series);
        g_autofree char *number = number_display(stop, 2);
        g_autofree char *text = g_strdup_printf("ε = %s", number);
        if (stop > 0)
            scene_label_rule(scene, pen, stop, text, pen_ink(pen, INK_DIM));
    }
}

static char *read_target(const Plot *plot, const Target *target)
{
    const PlotRun *run = &((const Convergence *)plot)->runs[target->series];
    const Iteration *iteration = plot_run_iteration(run, target->item);
    const char *name = method_label(run->method, run->as_published);
    g_autofree char *step = number_display(iteration->step, 3);
    g_autofree char *constraint = number_display(iteration->constraint, 3);
    g_autofree char *distance = number_display(iteration->perturbation, 6);
    g_autofree char *time = duration_display(iteration->seconds);
    if (iteration->phase == PHASE_START)
        /* Translators: a method, a number and a time. */
        return g_strdup_printf(_("%s, start\nΔ = %s after %s"), name, distance, time);
    if (iteration->phase == PHASE_REFINEMENT)
        /* Translators: the first %s is a method, and the last a time. */
        return g_strdup_printf(_("%s, iteration %d (refinement)\nStep %s\nΔ = %s after %s"), name,
                               target->item, step, distance, time);
    /* Translators: the first %s is a method, and the last a time. */
    return g_strdup_printf(_("%s, iteration %d\nStep %s, constraint %s\nΔ = %s after %s"), name,
                           target->item, step, constraint, distance, time);
}

static int pick(Plot *plot, const Target *target)
{
    return target->item;
}

static void describe_run(const PlotRun *run, GString *text)
{
    const char *name = method_label(run->method, run->as_published);
    int steps = (int)run->history->len - 1, rises = 0;
    if (steps < 0)
        return;
    for (int number = 1; number <= steps; number++)
        rises += plot_run_iteration(run, number)->perturbation >
                 1.01 * plot_run_iteration(run, number - 1)->perturbation;
    g_autofree char *first = number_display(plot_run_iteration(run, 0)->perturbation, 3);
    g_autofree char *last = number_display(plot_run_iteration(run, steps)->perturbation, 3);
    g_string_append_printf(text,
                           g_dngettext(GETTEXT_PACKAGE, "%s: Δ goes from %s to %s in %d iteration.",
                                       "%s: Δ goes from %s to %s in %d iterations.", steps),
                           name, first, last, steps);
    g_string_append_c(text, ' ');
    if (rises > 0) {
        g_string_append_printf(text,
                               g_dngettext(GETTEXT_PACKAGE, "It rises %d time on the way.",
                                           "It rises %d times on the way.", rises),
                               rises);
        g_string_append_c(text, ' ');
    }
}

static char *describe(const Plot *plot)
{
    const Convergence *self = (const Convergence *)plot;
    GString *text = g_string_new(NULL);
    for (int series = 0; series < self->count; series++)
        describe_run(&self->runs[series], text);
    if (text->len == 0)
        g_string_append(text, _("There are no iterations to show."));
    return g_string_free(text, FALSE);
}

Plot *convergence_plot_new(void)
{
    static const PlotType type = {is_empty, describe,    list_keys,   fit,
                                  draw,     read_target, .pick = pick};
    Convergence *self = plot_new(&type, sizeof *self);
    self->cursor = ITERATION_END;
    return &self->plot;
}

void convergence_plot_set_runs(Plot *plot, const PlotRun *runs, int count)
{
    Convergence *self = (Convergence *)plot;
    self->runs = runs;
    self->count = count;
    plot_changed(plot);
}

void convergence_plot_set_axes(Plot *plot, Quantity quantity, gboolean against_time)
{
    Convergence *self = (Convergence *)plot;
    self->quantity = quantity;
    self->against_time = against_time;
    plot_reset_view(plot);
}

void convergence_plot_set_iteration(Plot *plot, int iteration)
{
    ((Convergence *)plot)->cursor = iteration;
}
