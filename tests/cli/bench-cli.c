/* How well gpgcd uses a second core, and what a batch costs beside its solves. Every figure is a
 * ratio of runs of the real program; a missed target fails the benchmark. Needs an idle machine. */
#include "parallel/parallel.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    ROUNDS = 5
};

typedef struct {
    double seconds;
    double peak_mib;
} Cost;

static const char *program;
static gboolean missed;

static Cost run(const char *arguments, const char *output)
{
    g_autofree char *line = g_strconcat("gpgcd ", arguments, NULL);
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    int descriptor = open(output, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    gint64 started = g_get_monotonic_time();
    pid_t child = fork();
    if (child == 0) {
        dup2(descriptor, STDOUT_FILENO);
        execv(program, words);
        _exit(127);
    }
    int status = 0;
    struct rusage usage = {0};
    if (wait4(child, &status, 0, &usage) < 0 || !WIFEXITED(status) || WEXITSTATUS(status) > 1)
        g_error("failed: %s", line);
    Cost cost = {1e-6 * (double)(g_get_monotonic_time() - started), (double)usage.ru_maxrss / 1024};
    close(descriptor);
    return cost;
}

/* The sum of the `seconds` of every result in a file. */
static double solving_seconds(const char *path)
{
    static const char key[] = "\"seconds\":";
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        g_error("cannot read %s", path);
    double sum = 0;
    for (const char *at = strstr(text, key); at; at = strstr(at + 1, key))
        sum += g_ascii_strtod(at + strlen(key), NULL);
    return sum;
}

static void report(const char *what, double ratio, double least, double most)
{
    gboolean met = ratio >= least && ratio <= most;
    printf("%-58s %5.2f  (%s %.2f)%s\n", what, ratio, least > 0 ? "at least" : "at most",
           least > 0 ? least : most, met ? "" : "  MISSED");
    fflush(stdout);
    missed = missed || !met;
}

static void measure_speedup(const char *what, const char *arguments, double least)
{
    double fastest[] = {INFINITY, INFINITY};
    for (int round = 0; round < ROUNDS; round++)
        for (int jobs = 1; jobs <= 2; jobs++) {
            g_autofree char *line = g_strdup_printf("%s --jobs %d", arguments, jobs);
            fastest[jobs - 1] = fmin(fastest[jobs - 1], run(line, "/dev/null").seconds);
        }
    g_autofree char *label =
        g_strdup_printf("%s: %.2f s on one core, %.2f s on two", what, fastest[0], fastest[1]);
    report(label, fastest[0] / fastest[1], least, INFINITY);
}

/* A child starts with its parent's peak, so this comes before anything large is loaded here. */
static void measure_memory(void)
{
    run("generate --count 10000", "input");
    double few = run("batch input", "/dev/null").peak_mib;
    run("generate --count 100000", "input");
    double many = run("batch input", "/dev/null").peak_mib;
    g_autofree char *label =
        g_strdup_printf("batch: %.1f MiB for 100,000 problems, %.1f for 10,000", many, few);
    report(label, many / few, 0, 1.2);

    few = run("experiment -n 2 -m 4 --count 10000", "/dev/null").peak_mib;
    many = run("experiment -n 2 -m 4 --count 100000", "/dev/null").peak_mib;
    report("experiment: memory for 100,000 problems over 10,000", many / few, 0, 1.2);
}

static void measure_batch(void)
{
    run("generate --count 20000", "input");
    double least = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        double all = run("batch input --jobs 1", "output").seconds;
        double solving = solving_seconds("output");
        least = fmin(least, (all - solving) / solving);
    }
    report("batch: reading and printing over solving", least, 0, 1);
    if (parallel_jobs(0) >= 2)
        measure_speedup("batch", "batch input", 1.7);
}

static void measure_other_commands(void)
{
    measure_speedup("experiment", "experiment --count 100", 1.7);
    run("generate -n 2 -m 500", "input");
    measure_speedup("compare", "compare input", 1.2);
    run("generate -n 2 -m 2000", "input");
    measure_speedup("one large solve", "solve input --norm relative", 1.1);
}

int main(int argc, char **argv)
{
    g_autofree char *path = argc == 2 ? g_canonicalize_filename(argv[1], NULL) : NULL;
    g_autofree char *folder = g_dir_make_tmp("gpgcd-bench-XXXXXX", NULL);
    if (!path || !folder || chdir(folder) < 0)
        g_error("usage: bench-cli GPGCD, with a temporary folder to write in");
    program = path;

    measure_memory();
    measure_batch();
    if (parallel_jobs(0) >= 2)
        measure_other_commands();
    else
        puts("There is one core, so no speed-up was measured.");

    g_remove("input");
    g_remove("output");
    g_rmdir(folder);
    return missed ? EXIT_FAILURE : EXIT_SUCCESS;
}
