/* gpgcd experiment: the paper's tables, on generated problems or on those of files. */
#include "config.h"

#include "cli/command.h"
#include "cli/console.h"
#include "cli/feed.h"
#include "cli/option-table.h"
#include "cli/plot-file.h"
#include "cli/threads.h"
#include "cli/watch.h"
#include "io/write/experiment/experiment-data.h"
#include "io/write/experiment/sweep-writer.h"
#include "plot/experiment/scatter.h"
#include "plot/experiment/sweep-plot.h"

#include <glib/gi18n.h>
#include <stdatomic.h>

enum {
    PAPER_COUNT = 100
};

typedef struct {
    const Arguments *arguments;
    Feed *feed; /* NULL when the problems are generated */
    ExperimentSummary *summary;
    Sweep *sweep;  /* NULL without --sweep */
    Plot *scatter; /* NULL unless --plot is to show it */
    Watch *watch;
    gint64 done;
    gint64 total;
    atomic_bool bad_input;
} Experiment;

static Problem *next_problem(char **name, gpointer data)
{
    Experiment *experiment = data;
    while (!watch_is_stopped(NULL)) {
        g_auto(Entry) entry = {0};
        if (!feed_next(experiment->feed, &entry))
            break;
        Options unused = {0};
        g_autoptr(GError) error = NULL;
        g_autoptr(Problem) problem =
            entry_read(&entry, experiment->arguments, name, &unused, &error);
        if (problem && problem_validate(problem, &error))
            return g_steal_pointer(&problem);
        g_clear_pointer(name, g_free);
        g_autofree char *complaint = entry_describe(&entry, error);
        console_complain("%s", complaint);
        experiment->bad_input = TRUE;
    }
    return NULL;
}

static gboolean on_case(const ExperimentCase *record, const Problem *problem, gpointer data)
{
    Experiment *experiment = data;
    experiment_summary_add(experiment->summary, record);
    double value = 0;
    if (experiment->sweep)
        value = sweep_value(experiment->sweep, sweep_add(experiment->sweep, record));
    if (experiment->scatter)
        scatter_plot_add(experiment->scatter, record);
    watch_count(experiment->watch, ++experiment->done, experiment->total);
    if (!record->automatic.solved) {
        console_complain("gpgcd: %s: %s", record->name, record->refusal);
        experiment->bad_input = TRUE;
    } else if (record->refusal && experiment->summary->refused == 1) {
        console_note(record->name, record->refusal);
    }
    if (!experiment->arguments->cases)
        return TRUE;
    g_autoptr(GString) out = g_string_new(NULL);
    if (experiment->done == 1)
        experiment_write_case_header(
            out, experiment->sweep ? sweep_size_name(sweep_size(experiment->sweep)) : NULL);
    experiment_write_case_csv(out, record, experiment->sweep ? &value : NULL);
    return console_print(out);
}

/* Files leave nothing to generate. */
static gboolean check_file_options(const Arguments *arguments, GError **error)
{
    for (const OptionSpec *spec = option_table; spec->name; spec++)
        if (((spec->section == SECTION_RECIPE && spec->kind != VALUE_DEGREES) ||
             g_str_equal(spec->name, "sweep")) &&
            arguments_have(arguments, spec->name)) {
            g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                        _("--%s is for generated problems, and does not go with a file"),
                        spec->name);
            return FALSE;
        }
    if (arguments->degrees->len > 1)
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                            _("with a file, --degree takes one degree"));
    return arguments->degrees->len <= 1;
}

/* The options that fix each SweepSize. A sweep may be named by them too. */
static const char *const size_options[] = {"polynomials", "input-degree", "degree", "noise"};

static gboolean find_size(const char *name, SweepSize *size)
{
    for (*size = 0; *size < SWEEP_SIZES; ++*size)
        if (g_str_equal(name, sweep_size_name(*size)) || g_str_equal(name, size_options[*size]))
            return TRUE;
    return FALSE;
}

static GArray *begin_sweep(Experiment *experiment, int count, GError **error)
{
    const Arguments *arguments = experiment->arguments;
    g_auto(GStrv) sides = g_strsplit(arguments->sweep, "=", 2);
    SweepSize size = 0;
    if (g_strv_length(sides) < 2 || !find_size(g_strstrip(sides[0]), &size)) {
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                            _("--sweep takes n, m, d or noise with its values, as in m=10,20,40"));
        return NULL;
    }
    if (arguments_have(arguments, size_options[size])) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                    _("--%s fixes what --sweep varies"), size_options[size]);
        return NULL;
    }
    if (arguments->degrees->len > 1) {
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                            _("with --sweep, --degree takes one degree"));
        return NULL;
    }
    Recipe base = arguments->recipe;
    base.degree = arguments->degrees->len > 0 ? g_array_index(arguments->degrees, int, 0) : 0;
    GArray *recipes = sweep_recipes(&base, size, sides[1], count, error);
    if (recipes)
        experiment->sweep = sweep_new(size, recipes, count);
    return recipes;
}

static gboolean run_plan(Experiment *experiment, int jobs, GError **error)
{
    const Arguments *arguments = experiment->arguments;
    ExperimentPlan plan = {
        .options = {.cancelled = watch_is_stopped, .data = experiment},
        .jobs = jobs,
        .on_case = on_case,
    };
    g_autoptr(Problem) unused = problem_new();
    arguments_apply(arguments, 0, unused, &plan.options);

    g_autoptr(GArray) recipes = NULL;
    if (experiment->feed) {
        if (!check_file_options(arguments, error))
            return FALSE;
        plan.source = next_problem;
    } else {
        plan.count = arguments->count > 0 ? arguments->count : PAPER_COUNT;
        recipes = arguments->sweep ? begin_sweep(experiment, plan.count, error)
                                   : arguments_recipes(arguments, TRUE, error);
        if (!recipes)
            return FALSE;
        plan.recipes = &g_array_index(recipes, Recipe, 0);
        plan.recipe_count = (int)recipes->len;
        experiment->total = (gint64)plan.count * plan.recipe_count;
    }
    experiment->watch = watch_start(NULL, NULL);
    gboolean ran = experiment_run(&plan, error);
    watch_end(experiment->watch);
    return ran;
}

static void print_summary(const ExperimentSummary *summary, const Arguments *arguments)
{
    g_autoptr(GString) out = g_string_new(NULL);
    if (arguments->json)
        experiment_write_json(out, summary);
    else if (arguments->csv)
        experiment_write_csv(out, summary);
    else if (summary->total.cases > 0)
        experiment_write_text(out, summary);
    console_print(out);
}

static void print_sweep(const Sweep *sweep, const Arguments *arguments)
{
    g_autoptr(GString) out = g_string_new(NULL);
    if (arguments->json)
        sweep_write_json(out, sweep);
    else if (arguments->csv)
        sweep_write_csv(out, sweep);
    else if (sweep_points_begun(sweep) > 0)
        sweep_write_text(out, sweep);
    console_print(out);
}

static gboolean save_plot(Experiment *experiment)
{
    Plot *plot = experiment->sweep ? sweep_plot_new() : g_steal_pointer(&experiment->scatter);
    if (experiment->sweep)
        sweep_plot_set(plot, experiment->sweep);
    return plot_file_save(plot, experiment->arguments->plot) == EXIT_SOLVED;
}

static void experiment_clear(Experiment *experiment)
{
    g_clear_pointer(&experiment->sweep, sweep_free);
    g_clear_pointer(&experiment->scatter, plot_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Experiment, experiment_clear)

static ExitStatus run_experiment(const Arguments *arguments)
{
    int jobs = threads_afford(arguments->jobs);
    if (jobs == 0 || !plot_file_check(arguments->plot))
        return EXIT_BAD;
    g_autoptr(Feed) feed = arguments->operands->len > 0 ? feed_new(arguments) : NULL;
    g_autoptr(ExperimentSummary) summary = experiment_summary_new(arguments->close);
    g_auto(Experiment) experiment = {arguments, feed, summary};
    if (arguments->plot && !arguments->sweep)
        experiment.scatter = scatter_plot_new();
    g_autoptr(GError) error = NULL;
    if (!run_plan(&experiment, jobs, &error)) {
        console_fail(error->message);
        return EXIT_BAD;
    }
    gboolean stopped = watch_is_stopped(NULL);
    if (experiment.done == 0 && !stopped) {
        if (!experiment.bad_input)
            console_fail(_("the input holds no problem"));
        return EXIT_BAD;
    }
    if (!arguments->cases && experiment.sweep)
        print_sweep(experiment.sweep, arguments);
    else if (!arguments->cases)
        print_summary(summary, arguments);
    if (arguments->plot && experiment.done > 0 && !save_plot(&experiment))
        return EXIT_BAD;
    if (stopped && console_flush())
        console_complain(
            ngettext("Stopped after %ld problem.", "Stopped after %ld problems.", experiment.done),
            (long)experiment.done);
    return experiment.bad_input ? EXIT_BAD : stopped ? EXIT_STOPPED : EXIT_SOLVED;
}

const Command experiment_command = {
    .name = "experiment",
    .id = COMMAND_EXPERIMENT,
    .operands = N_("[OPTION…] [FILE…]"),
    .summary = N_("Compare the methods on many problems, as the paper does"),
    .description =
        N_("Solves each problem by both methods, as published and stabilised, and prints the\n"
           "paper's tables. The problems come from files of JSON Lines or Maple, or are\n"
           "generated: by default 100 for each degree from 3 to 7, as in the paper.\n"
           "With --sweep it varies one size, and gives each method's time, iterations and\n"
           "share of the best results."),
    .example = "gpgcd experiment --noise 1 --count 20",
    .run = run_experiment,
};
