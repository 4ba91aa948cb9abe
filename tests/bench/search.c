/* `auto` beside a far longer search that shares none of its rules: every start is random, and
 * every problem gets them all.
 *
 *     bench-search [PROBLEMS OF EACH KIND [STARTS [SEED [HIGHEST DEGREE]]]] */
#include "measure.h"

#include "poly/structured.h"
#include "solve/refine/refine.h"
#include "solve/start/root-factors.h"

#include <math.h>

/* Random roots of the source, filled up with random real ones. */
static void draw_subset(Workspace *workspace, GRand *rand, RootFactors source, Matrix gcd)
{
    RootFactors chosen = root_factors_new(workspace, gcd.rows);
    int missing = gcd.rows - 1;
    for (int left = source.count; left > 0 && missing > 0; left--) {
        int index = g_rand_int_range(rand, 0, left);
        RootFactor factor = source.items[index];
        source.items[index] = source.items[left - 1];
        source.items[left - 1] = factor;
        if (factor.degree <= missing && g_rand_double(rand) < 0.9) {
            chosen.items[chosen.count++] = factor;
            missing -= factor.degree;
        }
    }
    for (; missing > 0; missing--)
        chosen.items[chosen.count++] = (RootFactor){tan(g_rand_double_range(rand, -1.57, 1.57)), 1};
    root_factors_multiply(workspace, chosen, gcd);
}

static double long_search(const Problem *problem, const Poly *hidden, int starts, GRand *rand)
{
    Options options = {0};
    g_autoptr(Solver) solver = solver_new(problem, &options, problem->norm);
    Workspace *workspace = solver->workspace;
    int count = problem_count(problem) + (hidden ? 1 : 0);
    RootFactors *sources = workspace_array(workspace, RootFactors, count);
    for (int i = 0; i < count; i++) {
        const Poly *p = i < problem_count(problem) ? problem_polynomial(problem, i) : hidden;
        sources[i] = root_factors_of(workspace, poly_to_vector(workspace, p));
    }
    double least = INFINITY;
    for (int start = 0; start < starts; start++) {
        SCOPE(workspace);
        g_auto(SolverRun) run = solver_run_new(solver, problem->degree, FALSE);
        if (start % 4 == 0)
            matrix_copy(run.gcd, matrix_random(workspace, run.gcd.rows, 1));
        else
            draw_subset(workspace, rand, sources[g_rand_int_range(rand, 0, count)], run.gcd);
        refine(solver, &run, (Effort){100, INFINITY, 1e-4});
        least = fmin(least, model_to_user(solver->working, run.distance));
    }
    return least;
}

static Recipe draw_recipe(RecipeKind kind, int highest, GRand *rand)
{
    Recipe recipe = recipe_default();
    recipe.kind = kind;
    recipe.seed = g_rand_int(rand);
    recipe.polynomials = g_rand_int_range(rand, 2, 6);
    recipe.degree = g_rand_int_range(rand, 1, highest / 2 + 1);
    recipe.input_degree =
        g_rand_int_range(rand, recipe.degree + (kind == RECIPE_BELOW ? 4 : 1), highest + 1);
    recipe.noise = pow(10, g_rand_double_range(rand, -2, 0.5));
    recipe.is_complex = g_rand_int_range(rand, 0, 8) == 0;
    return recipe;
}

static int compare_on(RecipeKind kind, int count, int starts, int highest, GRand *rand)
{
    int reached = 0;
    int better = 0;
    g_autofree double *seconds = g_new(double, count);
    for (int i = 0; i < count; i++) {
        Recipe recipe = draw_recipe(kind, highest, rand);
        g_auto(Planted) planted = {0};
        g_autoptr(Problem) problem = generate_problem(&recipe, 0, &planted);
        problem->norm = i % 8 == 6 ? NORM_RELATIVE : NORM_ABSOLUTE;
        problem->keep_leading = i % 8 == 7;
        g_autoptr(Result) result = solve(problem, &(Options){0}, NULL);
        double least = long_search(problem, planted.factor, starts, rand);
        seconds[i] = result->seconds;
        better += result->perturbation < least * (1 - 1e-5);
        if (result->perturbation <= least * (1 + 1e-5) && result->status == STATUS_CONVERGED)
            reached++;
        else
            g_print("  --kind %s -n %d -m %d -d %d -e %.17g --seed %u%s, --norm %s%s: %g, not %g "
                    "(%s, %.2g ms)\n",
                    recipe_kind_name(kind), recipe.polynomials, recipe.input_degree, recipe.degree,
                    recipe.noise, recipe.seed, recipe.is_complex ? " --complex" : "",
                    norm_name(problem->norm), problem->keep_leading ? " --keep-leading" : "",
                    result->perturbation, least, status_name(result->status),
                    1e3 * result->seconds);
    }
    g_autofree char *what =
        g_strdup_printf("%s: closer on %d, median %.2g ms; at least as close on",
                        recipe_kind_name(kind), better, 1e3 * median_of(seconds, count));
    return report_at_least(what, reached, ceil(count * 149.0 / 150));
}

static int argument(int argc, char **argv, int index, int fallback)
{
    return index < argc ? (int)g_ascii_strtoll(argv[index], NULL, 10) : fallback;
}

int main(int argc, char **argv)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(argument(argc, argv, 3, 1));
    int missed = 0;
    solve_use_threads(1);
    for (RecipeKind kind = RECIPE_PLANTED; kind <= RECIPE_UNPLANTED; kind++)
        missed +=
            compare_on(kind, MAX(argument(argc, argv, 1, 500), 1), argument(argc, argv, 2, 1000),
                       MAX(argument(argc, argv, 4, 15), 8), rand);
    return missed > 0;
}
