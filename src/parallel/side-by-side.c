/* Maps the solver over an array of runs. */
#include "parallel/side-by-side.h"

#include "parallel/parallel.h"
#include "solve/comparison/timing.h"
#include "solve/solve.h"

typedef struct {
    const Problem *problem;
    SolveRun *runs;
    int left;
    gboolean compared;
} Queue;

void solve_run_clear(SolveRun *run)
{
    g_clear_pointer(&run->result, result_unref);
    g_clear_error(&run->error);
}

static gpointer next_run(gpointer data)
{
    Queue *queue = data;
    return queue->left-- > 0 ? queue->runs++ : NULL;
}

static void solve_one(gpointer task, gpointer data)
{
    const Queue *queue = data;
    SolveRun *run = task;
    run->result =
        (queue->compared ? solve_timed : solve)(queue->problem, &run->options, &run->error);
}

void solve_side_by_side(const Problem *problem, SolveRun *runs, int count, int jobs)
{
    static const ParallelMap map = {.next = next_run, .work = solve_one};
    Queue queue = {problem, runs, count, count > 1};
    parallel_map(&map, MIN(parallel_jobs(jobs), count), &queue);
}
