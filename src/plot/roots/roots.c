/* The data of the roots plot, the order in which they are worked out, and the view that fits. */
#include "config.h"

#include "plot/roots/roots-private.h"

#include "plot/roots/bulk.h"

#include <glib/gi18n-lib.h>

/* The view is fitted to a sample of about so many roots. */
enum {
    FRAMED_ROOTS = 20000
};

double complex roots_of_target(const Roots *self, const Target *target)
{
    const RootList *list = target->series >= TARGET_NEAREST
                               ? self->nearest[target->series - TARGET_NEAREST]
                           : target->series < PLOT_RUNS ? self->trails[target->series]
                                                        : self->inputs;
    return g_array_index(root_list_get(list, target->item), double complex, target->part);
}

int roots_series_of_input(int index)
{
    return ROOTS_FIRST_INPUT + MIN(index, NAMED_INPUTS);
}

int roots_trail_index(const Roots *self, int run, int iteration)
{
    int last = (int)self->runs[run].history->len - 1;
    if (iteration == ITERATION_END || iteration > last)
        return 0;
    return (int)self->trails[run]->polynomials->len - 1 - iteration;
}

int roots_trail_iteration(const Roots *self, int run, int index)
{
    return index == 0 ? ITERATION_END : (int)self->trails[run]->polynomials->len - 1 - index;
}

static gboolean is_empty(const Plot *plot)
{
    return ((const Roots *)plot)->inputs == NULL;
}

static void append_roots(GArray *all, const GArray *roots)
{
    g_array_append_vals(all, roots->data, roots->len);
}

static AxesStyle fit(const Plot *plot, Axis *x, Axis *y)
{
    const Roots *self = (const Roots *)plot;
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(double complex));
    g_autoptr(GArray) common = g_array_new(FALSE, FALSE, sizeof(double complex));
    for (int i = 0; i < root_list_found(self->inputs) && roots->len < FRAMED_ROOTS; i++)
        if (plot_shows(plot, roots_series_of_input(i)))
            append_roots(roots, root_list_get(self->inputs, i));
    for (int run = 0; run < self->count; run++)
        if (plot_shows(plot, run) && root_list_found(self->trails[run]) > 0)
            append_roots(common, root_list_get(self->trails[run], 0));
    bulk_fit(roots, common, x, y);
    return (AxesStyle){_("Real part"), _("Imaginary part"), .equal_scale = TRUE};
}

static gboolean can_pick(const Target *target)
{
    return target->beyond > 0 || (target->series < PLOT_RUNS && target->item > 0);
}

static int pick(Plot *plot, const Target *target)
{
    const Roots *self = (const Roots *)plot;
    if (target->beyond == 0)
        return roots_trail_iteration(self, target->series, target->item);
    double complex z = roots_of_target(self, target);
    plot_reveal(plot, (Point){creal(z), cimag(z)});
    return -1;
}

/* First what decides the view, then what depends on it, then the rest. */
static PlotTask *next_task(Plot *plot)
{
    Roots *self = (Roots *)plot;
    PlotTask *task = NULL;
    for (int run = 0; run < self->count && !task; run++)
        if (root_list_found(self->trails[run]) == 0)
            task = root_list_next_task(self->trails[run]);
    if (!task)
        task = root_list_next_task(self->inputs);
    if (!task && self->heat && plot->scene_is_current && plot_shows(plot, ROOTS_HEAT))
        task = heat_next_task(self->heat, &plot->scene);
    for (int run = 0; run < self->count && !task && plot_shows(plot, ROOTS_NEAREST); run++)
        task = root_list_next_task(self->nearest[run]);
    for (int run = 0; run < self->count && !task; run++)
        task = root_list_next_task(self->trails[run]);
    return task;
}

static void clear(Plot *plot)
{
    roots_plot_set_runs(plot, NULL, 0);
    roots_plot_set_problem(plot, NULL, NULL);
    g_ptr_array_unref(((Roots *)plot)->names);
}

Plot *roots_plot_new(void)
{
    static const PlotType type = {
        .is_empty = is_empty,
        .describe = roots_describe,
        .list_keys = roots_list_keys,
        .fit = fit,
        .draw = roots_draw,
        .read_target = roots_read_target,
        .draw_ground = roots_draw_ground,
        .clear = clear,
        .read_place = roots_read_place,
        .pick = pick,
        .can_pick = can_pick,
        .next_task = next_task,
    };
    Roots *self = plot_new(&type, sizeof *self);
    self->names = g_ptr_array_new_with_free_func(g_free);
    self->cursor = ITERATION_END;
    plot_show(&self->plot, ROOTS_NEAREST, FALSE);
    return &self->plot;
}

static char *default_name(int index)
{
    g_autofree char *digits = g_strdup_printf("%d", index + 1);
    GString *name = g_string_new("F");
    for (const char *at = digits; *at; at++)
        g_string_append_unichar(name, 0x2080 + (*at - '0'));
    return g_string_free(name, FALSE);
}

gboolean roots_plot_set_problem(Plot *plot, const Problem *problem, const char *const *names)
{
    Roots *self = (Roots *)plot;
    gboolean differs = !problem || !root_list_is_of(self->inputs, problem->polynomials);
    if (differs) {
        g_clear_pointer(&self->inputs, root_list_unref);
        g_clear_pointer(&self->heat, heat_unref);
        for (int i = 0; i <= NAMED_INPUTS; i++)
            plot_show(plot, roots_series_of_input(i), TRUE);
        plot_reset_view(plot);
    }
    g_ptr_array_set_size(self->names, 0);
    plot_changed(plot);
    if (!problem)
        return differs;

    for (int i = 0; i < problem_count(problem); i++)
        g_ptr_array_add(self->names, names && names[i] && *names[i]
                                         ? g_utf8_make_valid(names[i], -1)
                                         : default_name(i));
    if (!self->inputs)
        self->inputs = root_list_new(problem->polynomials, FALSE);
    if (self->norm != problem_norm(problem))
        g_clear_pointer(&self->heat, heat_unref);
    self->norm = problem_norm(problem);
    if (!self->heat)
        self->heat = heat_new(problem);
    return differs;
}

static void forget_run(Roots *self, int run)
{
    g_clear_pointer(&self->trails[run], root_list_unref);
    g_clear_pointer(&self->nearest[run], root_list_unref);
    plot_changed(&self->plot);
}

void roots_plot_set_runs(Plot *plot, const PlotRun *runs, int count)
{
    Roots *self = (Roots *)plot;
    for (int run = 0; run < PLOT_RUNS; run++)
        forget_run(self, run);
    self->runs = runs;
    self->count = count;
}

void roots_plot_end_run(Plot *plot, int run)
{
    Roots *self = (Roots *)plot;
    const PlotRun *ended = &self->runs[run];
    forget_run(self, run);

    /* A run that stops early returns its best GCD, which need not be its last. */
    int last = (int)ended->history->len - 1;
    g_autoptr(GPtrArray) gcds = g_ptr_array_new();
    if (ended->result &&
        (last < 0 || !poly_equal(ended->result->gcd, plot_run_iteration(ended, last)->gcd)))
        g_ptr_array_add(gcds, ended->result->gcd);
    for (int number = last; number >= 0; number--)
        g_ptr_array_add(gcds, plot_run_iteration(ended, number)->gcd);
    self->trails[run] = root_list_new(gcds, TRUE);
    if (ended->result)
        self->nearest[run] = root_list_new(ended->result->nearest, FALSE);
}

void roots_plot_set_iteration(Plot *plot, int iteration)
{
    ((Roots *)plot)->cursor = iteration;
}
