/* What is plotted of each iteration, and the axes that frame it. */
#include "config.h"

#include "plot/convergence/convergence-private.h"

#include "solve/comparison/verdict.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* To the right of the curves, as a share of their width. */
#define LABEL_ROOM 0.3

/* Above them, for the label of one that leaves the frame. */
#define HEAD_ROOM 0.08

static const char *const quantity_titles[] = {
    [QUANTITY_EXCESS] = N_("Δ above the best found"),
    [QUANTITY_STEP] = N_("Step norm"),
    [QUANTITY_CONSTRAINT] = N_("Constraint norm"),
    [QUANTITY_DISTANCE] = N_("Distance Δ"),
    [QUANTITY_CONDITION] = N_("Condition of the step’s system"),
};

int convergence_length(const Convergence *self, int series)
{
    return plot_shows(&self->plot, series) ? (int)self->runs[series].history->len : 0;
}

static gboolean has_failed(const PlotRun *run)
{
    return run->result && run->result->status != STATUS_CONVERGED;
}

/* How many iterations of a run the frame must hold. One that failed may leave it, or it would
 * squeeze those that did not; but the frame follows the cursor. */
static int framed_length(const Convergence *self, int series)
{
    int length = convergence_length(self, series);
    /* That curve is there to show where a run went wrong. */
    if (self->quantity == QUANTITY_CONDITION)
        return length;
    for (int other = 0; other < self->count && has_failed(&self->runs[series]); other++)
        if (convergence_length(self, other) > 1 && !has_failed(&self->runs[other]))
            return MIN(length, MAX(self->cursor + 1, 2));
    return length;
}

static gboolean counts_milliseconds(const Convergence *self)
{
    for (int series = 0; series < self->count; series++) {
        int length = framed_length(self, series);
        if (length > 0 && plot_run_iteration(&self->runs[series], length - 1)->seconds >= 1)
            return FALSE;
    }
    return TRUE;
}

static double excess_of(const Convergence *self, int series, double distance)
{
    double excess = fabs(distance - self->best[series]);
    return excess > verdict_noise(self->best[series], self->rounding) ? excess : 0;
}

Point convergence_values(const Convergence *self, int series, int number)
{
    const Iteration *iteration = plot_run_iteration(&self->runs[series], number);
    const double quantities[] = {
        [QUANTITY_EXCESS] = excess_of(self, series, iteration->perturbation),
        [QUANTITY_STEP] = iteration->phase == PHASE_START ? NAN : iteration->step,
        [QUANTITY_CONSTRAINT] = iteration->constraint,
        [QUANTITY_DISTANCE] = iteration->perturbation,
        [QUANTITY_CONDITION] = iteration->condition > 0 ? iteration->condition : NAN,
    };
    Point values = {number, quantities[self->quantity]};
    if (self->against_time)
        values.x = iteration->seconds * (counts_milliseconds(self) ? 1000 : 1);
    if (iteration->phase == PHASE_REFINEMENT && !plot_shows(&self->plot, CONVERGENCE_REFINEMENT))
        values.y = NAN;
    return values;
}

double convergence_stop(const Convergence *self, int series)
{
    gboolean is_shown = self->quantity == QUANTITY_STEP &&
                        plot_shows(&self->plot, CONVERGENCE_STOP) &&
                        plot_shows(&self->plot, series);
    return is_shown ? self->runs[series].stop : 0;
}

static gboolean is_empty(const Plot *plot)
{
    return ((const Convergence *)plot)->count == 0;
}

static Axis fit_across(const Convergence *self)
{
    Extent across = {0};
    extent_add(&across, 0);
    for (int series = 0; series < self->count; series++)
        for (int number = 0, length = framed_length(self, series); number < length; number++) {
            Point values = convergence_values(self, series, number);
            extent_add(&across, isnan(values.y) ? 0 : values.x);
        }
    if (across.greatest == 0)
        extent_add(&across, 1);
    Axis x = self->against_time ? axis_linear(&across) : axis_integer(&across);
    x.high += LABEL_ROOM * (x.high - x.low);
    return x;
}

static AxesStyle fit(const Plot *plot, Axis *x, Axis *y)
{
    const Convergence *self = (const Convergence *)plot;
    *x = fit_across(self);
    Extent up = {0};
    gboolean some_leave = FALSE;
    if (self->quantity == QUANTITY_CONDITION)
        extent_add(&up, 1);
    for (int series = 0; series < self->count; series++) {
        /* As far as the first point beyond the frame, to which the curve leaves it. */
        Point values = {0, 0};
        for (int number = 0; number < convergence_length(self, series) && values.x <= x->high;
             number++) {
            values = convergence_values(self, series, number);
            extent_add(&up, values.y);
            /* What counts as 0 lies below this, so the fall to it is at least so deep. */
            if (self->quantity == QUANTITY_EXCESS && values.y == 0)
                extent_add(&up, verdict_noise(self->best[series], self->rounding));
        }
        some_leave |= values.x > x->high;
        if (convergence_stop(self, series) > 0)
            extent_add(&up, convergence_stop(self, series));
    }
    *y = axis_log(&up);
    if (some_leave)
        y->high += HEAD_ROOM * (y->high - y->low);
    const char *time_title = counts_milliseconds(self) ? _("Time (ms)") : _("Time (s)");
    gboolean may_be_below = self->quantity == QUANTITY_EXCESS && self->keeps_some;
    return (AxesStyle){self->against_time ? time_title : _("Iteration"),
                       may_be_below ? _("Δ away from the best found")
                                    : _(quantity_titles[self->quantity])};
}

static int pick(Plot *plot, const Target *target)
{
    return target->item;
}

Plot *convergence_plot_new(void)
{
    static const PlotType type = {is_empty,    convergence_describe, convergence_list_keys,
                                  fit,         convergence_draw,     convergence_read_target,
                                  .pick = pick};
    Convergence *self = plot_new(&type, sizeof *self);
    self->cursor = ITERATION_END;
    return &self->plot;
}

void convergence_plot_set_problem(Plot *plot, const Problem *problem)
{
    Convergence *self = (Convergence *)plot;
    self->rounding = problem ? verdict_rounding(problem, problem_norm(problem)) : 0;
    self->keeps_some = problem && problem->kept->len > 0;
    plot_changed(plot);
}

static double least_distance(const Convergence *self, const PlotRun *run)
{
    double least = run->result ? run->result->perturbation : INFINITY;
    for (guint number = 0; number < run->history->len && !(run->result && self->keeps_some);
         number++)
        least = fmin(least, plot_run_iteration(run, (int)number)->perturbation);
    return least;
}

void convergence_plot_set_runs(Plot *plot, const PlotRun *runs, int count)
{
    Convergence *self = (Convergence *)plot;
    self->runs = runs;
    self->count = count;
    for (int series = 0; series < count; series++)
        self->best[series] = INFINITY;
    for (int other = 0; other < count; other++) {
        double least = least_distance(self, &runs[other]);
        for (int series = 0; series < count; series++)
            if (plot_run_degree(&runs[series]) == plot_run_degree(&runs[other]))
                self->best[series] = fmin(self->best[series], least);
    }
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
