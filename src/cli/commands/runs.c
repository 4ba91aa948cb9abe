/* Refuses what can be refused before any long work, then solves under a watch. */
#include "config.h"

#include "cli/commands/runs.h"

#include "cli/console.h"
#include "cli/text.h"
#include "cli/threads.h"
#include "cli/watch.h"
#include "io/write/display.h"
#include "io/write/result-writer.h"
#include "plot/figures.h"
#include "solve/solve.h"

#include <glib/gi18n.h>

typedef struct {
    Watch *watch;
    const char *method;
    int steps;
} Progress;

static gboolean tell_progress(const Iteration *iteration, gpointer data)
{
    Progress *progress = data;
    progress->steps += iteration->phase != PHASE_START;
    g_autofree char *distance = number_display(iteration->perturbation, FEW_DIGITS);
    /* Translators: the progress of a method, as in "Bézout: iteration 3, Δ = 0.02". */
    watch_tell(progress->watch, _("%s: iteration %d, Δ = %s"), progress->method, progress->steps,
               distance);
    return TRUE;
}

static gboolean check_plot_path(const char *path)
{
    ImageFormat format;
    g_autoptr(GError) error = NULL;
    if (path && !image_format_of_path(path, &format, &error))
        console_complain("%s: %s", path, error->message);
    return !error;
}

static gboolean check_runs(const SolveRun *runs, int count, const Input *input)
{
    g_autoptr(GError) error = NULL;
    for (int k = 0; k < count && !error; k++)
        if (!solve_check(input->problem, &runs[k].options, &error))
            input_refuse(input, error);
    return !error;
}

static void solve_all(SolveRun *runs, int count, int jobs, const Input *input,
                      const Arguments *arguments)
{
    Watch *watch = watch_start(NULL, NULL);
    Progress progress[MOST_RUNS];
    for (int k = 0; k < count; k++) {
        Options *options = &runs[k].options;
        progress[k] = (Progress){watch, text_of_run(options->method, options->as_published)};
        options->diagnostics = TRUE;
        options->history =
            arguments->history || arguments->plot_convergence || arguments->plot_roots;
        options->cancelled = watch_is_stopped;
        options->progress = watch_is_shown(watch) ? tell_progress : NULL;
        options->data = &progress[k];
    }
    if (count == 1)
        threads_lend(input->problem, &runs[0].options, jobs);
    solve_side_by_side(input->problem, runs, count, jobs);
    watch_end(watch);
}

static void print_results(const Result *const *results, int count, const Input *input,
                          const Arguments *arguments, DescribeFunc describe)
{
    /* A history that was kept for the plots alone is not printed. */
    g_autofree Result *copies = g_new(Result, MOST_RUNS);
    const Result *shown[MOST_RUNS] = {NULL};
    for (int k = 0; k < count; k++) {
        copies[k] = *results[k];
        copies[k].history = NULL;
        shown[k] = arguments->history ? results[k] : &copies[k];
    }
    g_autoptr(GString) out = g_string_new(NULL);
    if (arguments->json)
        results_write_json(out, input->name, shown, count);
    else if (arguments->csv && arguments->history)
        histories_write_csv(out, shown, count);
    else if (arguments->csv)
        results_write_csv(out, input->name, shown, count);
    else
        describe(out, shown, count, input, arguments);
    console_print(out);
    console_flush();
}

/* Takes `plot`. */
static ExitStatus save_plot(Plot *plot, const char *path)
{
    g_autoptr(GError) error = NULL;
    if (!plot_save(plot, path, FIGURE_WIDTH, FIGURE_HEIGHT, &error))
        console_complain(_("%s: cannot save: %s"), path, error->message);
    plot_free(plot);
    return error ? EXIT_BAD : EXIT_SOLVED;
}

static ExitStatus deliver(const SolveRun *runs, int count, const Input *input,
                          const Arguments *arguments, DescribeFunc describe)
{
    const Result *results[MOST_RUNS] = {NULL};
    ExitStatus status = EXIT_SOLVED;
    for (int k = 0; k < count; k++) {
        if (!runs[k].result) {
            input_refuse(input, runs[k].error);
            return EXIT_BAD;
        }
        results[k] = runs[k].result;
        status = exit_status_worse(status, exit_status_of(results[k]->status));
    }
    print_results(results, count, input, arguments, describe);
    if (arguments->plot_convergence)
        status = exit_status_worse(
            status, save_plot(figure_of_convergence(results, count), arguments->plot_convergence));
    if (arguments->plot_roots)
        status =
            exit_status_worse(status, save_plot(figure_of_roots(input->problem, results, count),
                                                arguments->plot_roots));
    return status;
}

ExitStatus runs_perform(SolveRun *runs, int count, const Input *input, const Arguments *arguments,
                        DescribeFunc describe)
{
    input_warn(input, arguments);
    if (!check_plot_path(arguments->plot_convergence) || !check_plot_path(arguments->plot_roots) ||
        !check_runs(runs, count, input))
        return EXIT_BAD;
    int jobs = threads_afford(arguments->jobs);
    if (jobs == 0)
        return EXIT_BAD;

    solve_all(runs, count, jobs, input, arguments);
    ExitStatus status = deliver(runs, count, input, arguments, describe);
    for (int k = 0; k < count; k++)
        solve_run_clear(&runs[k]);
    return status;
}
