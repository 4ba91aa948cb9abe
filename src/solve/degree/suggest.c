/* First a higher degree within the digits, then one after which Δ jumps, and else nothing. */
#include "solve/degree/suggest.h"

#include "poly/roots.h"
#include "solve/core/cost.h"
#include "solve/core/inner-solve.h"
#include "solve/core/kept.h"
#include "solve/core/sizes.h"
#include "solve/degree/goals.h"
#include "solve/degree/largest-degree.h"

#include <float.h>
#include <math.h>

/* A smaller rise of Δ happens by chance between any two degrees. */
#define LEAST_JUMP 3.0

/* A factor puts c conditions on the coefficients, so chance brings a jump J about once in J^c. */
#define LEAST_ODDS 100.0

/* Where roots are ill-conditioned, Δ is tiny and rises steeply at every degree, however far apart
 * the roots are. So either the paired roots must be close, or the next degree must be far. */
#define CLOSE_ROOTS 0.02
#define FAR_DISTANCE 0.05

/* The bounds show a jump only roughly, so a few of the degrees at which they rise are solved. */
#define LEAST_RISE 1.5
enum {
    CANDIDATES = 3,
    MEASURED_POLYNOMIALS = 8, /* how many have their roots found, to tell how far apart those lie */
};

/* A suggestion is an extra: it gets this share of the usual search, and above this cost one
 * candidate, whose jump the bounds alone must show. */
#define SHORT_SEARCH 0.2
#define DEAR_COST 1e8

static Solver *solver_in(const Problem *problem, const Options *options, Norm norm)
{
    g_autoptr(Solver) solver = solver_new(problem, options, norm);
    return kept_prepare(solver, NULL) ? g_steal_pointer(&solver) : NULL;
}

static double root_gap_of(const Problem *problem, const Result *result)
{
    g_autoptr(GArray) common = poly_roots(result->gcd);
    g_autoptr(GArray) first = NULL;
    double gap = 0;
    for (int i = 0; i < MIN(problem_count(problem), MEASURED_POLYNOMIALS); i++) {
        g_autoptr(GArray) roots = poly_roots(problem_polynomial(problem, i));
        g_autoptr(GArray) paired = nearest_roots(common, roots);
        first = first ? first : g_array_ref(paired);
        for (guint j = 0; j < common->len; j++) {
            double complex z = g_array_index(paired, double complex, j);
            double complex w = g_array_index(first, double complex, j);
            gap = fmax(gap, cabs(z / 2 - w / 2) * 2 / fmax(fmax(cabs(z), cabs(w)), DBL_MIN));
        }
    }
    return gap;
}

/* Marks a factor as the answer for its degree, with its ground. */
static Result *offer(const Problem *problem, Result *factor, Goal goal, Ground ground)
{
    factor->goal = goal;
    factor->ground = ground;
    factor->root_gap = root_gap_of(problem, factor);
    factor->largest_change = largest_change(problem, factor->nearest);
    return factor;
}

static Result *by_digits(const Problem *problem, const Options *options, int above)
{
    g_autoptr(Solver) solver =
        problem_looks_printed(problem) ? solver_in(problem, options, NORM_DIGITS) : NULL;
    if (!solver)
        return NULL;
    DegreeSearch search = degree_search_new(solver);
    g_autoptr(Result) factor = degree_within(&search, digits_tolerance(problem), NULL);
    if (!factor || factor->degree <= above || solver->halt != STATUS_CONVERGED)
        return NULL;
    return offer(problem, g_steal_pointer(&factor), GOAL_DIGITS, GROUND_DIGITS);
}

/* Above the highest degree, the polynomials of lowest degree would have to vanish. Any two that
 * look alike jump to that, so it counts only a tenth. */
static double bound_at(const DegreeSearch *search, int degree)
{
    const Model *model = search->solver->plain;
    double bound = fmax(search->bounds.values[degree], model->rounding);
    return degree > model->lowest_degree ? sqrt(degree) / 10 : bound;
}

static double distance_at(DegreeSearch *search, int degree)
{
    if (degree > search->solver->plain->lowest_degree ||
        cost_at(search->solver, degree) > DEAR_COST)
        return bound_at(search, degree);
    g_autoptr(Result) factor = degree_search_try(search, degree, DBL_MAX, SHORT_SEARCH, NULL);
    return factor ? factor->perturbation : INFINITY;
}

/* Over ℝ, the even degree after an odd one can be closer. */
static double distance_above(DegreeSearch *search, int degree)
{
    double distance = distance_at(search, degree + 1);
    if (workspace_field(search->solver->workspace) == FIELD_REAL && degree % 2 == 0 &&
        degree < search->solver->plain->lowest_degree && bound_at(search, degree + 2) < distance)
        distance = fmin(distance, distance_at(search, degree + 2));
    return distance;
}

/* The degree after which the bounds rise most, by less than `*rise`; 0 if there is none. */
static int next_candidate(const DegreeSearch *search, int above, double *rise)
{
    int candidate = 0;
    double most = LEAST_RISE;
    for (int d = above + 1; d <= search->solver->plain->lowest_degree; d++) {
        double ratio = bound_at(search, d + 1) / bound_at(search, d);
        if (ratio > most && ratio < *rise) {
            most = ratio;
            candidate = d;
        }
    }
    *rise = most;
    return candidate;
}

static Result *near_miss(DegreeSearch *search, int degree, int above, double to_beat)
{
    const Solver *solver = search->solver;
    g_autoptr(Result) factor = degree_search_try(search, degree, DBL_MAX, SHORT_SEARCH, NULL);
    if (!factor || factor->roots_at_infinity > 0)
        return NULL;
    double next = fmin(distance_above(search, degree), solver->plain->norm);
    factor->jump = next / fmax(factor->perturbation, solver->plain->rounding);
    int conditions =
        (solver->given->count - 1) * (degree - above) * (int)workspace_field(solver->workspace);
    if (factor->jump < fmax(to_beat, pow(LEAST_ODDS, 1.0 / MAX(conditions, 1))))
        return NULL;
    offer(solver->problem, factor, GOAL_DEGREE, GROUND_JUMP);
    return factor->root_gap <= CLOSE_ROOTS || next >= FAR_DISTANCE ? g_steal_pointer(&factor)
                                                                   : NULL;
}

static Result *by_jump(const Problem *problem, const Options *options, int above)
{
    g_autoptr(Solver) solver = solver_in(problem, options, NORM_SCALE_FREE);
    if (!solver || above >= solver->plain->lowest_degree)
        return NULL;
    DegreeSearch search = degree_search_new(solver);
    bounds_screen(&search.bounds, above + 1, -1, SCREEN_BUDGET);
    if (cost_at(solver, (solver->plain->lowest_degree + 1) / 2) < DEAR_COST / 100)
        bounds_tighten(&search.bounds, above + 1, solver->plain->lowest_degree);
    g_autoptr(Result) best = NULL;
    double rise = INFINITY;
    for (int count = 0; count < CANDIDATES && search.spent < DEAR_COST; count++) {
        int degree = next_candidate(&search, above, &rise);
        if (degree == 0 || (best && rise * LEAST_JUMP < best->jump) || solver_halted(solver))
            break;
        Result *factor = near_miss(&search, degree, above, best ? best->jump : LEAST_JUMP);
        if (factor) {
            g_clear_pointer(&best, result_unref);
            best = factor;
        }
    }
    return solver_halted(solver) ? NULL : g_steal_pointer(&best);
}

static Result *suggestion_above(const Problem *problem, const Options *options,
                                const Result *answer)
{
    Result *factor =
        answer->goal == GOAL_ROUNDING ? by_digits(problem, options, answer->degree) : NULL;
    return factor ? factor : by_jump(problem, options, answer->degree);
}

/* Of degree 1, or over ℝ of degree 2 if that is closer. */
static Result *nearest_factor(const Problem *problem, const Options *options, Norm norm)
{
    g_autoptr(Solver) solver = solver_in(problem, options, norm);
    if (!solver)
        return NULL;
    DegreeSearch search = degree_search_new(solver);
    int highest = MIN(solver->plain->lowest_degree, problem_is_real(problem) ? 2 : 1);
    g_autoptr(Result) best = NULL;
    for (int degree = 1; degree <= highest && cost_at(solver, degree) < SCREEN_BUDGET / 10;
         degree++) {
        double tolerance = best ? best->perturbation / 2 : DBL_MAX;
        Result *factor = degree_search_try(&search, degree, tolerance, SHORT_SEARCH, NULL);
        if (factor) {
            g_clear_pointer(&best, result_unref);
            best = factor;
        }
    }
    if (!best || solver_halted(solver))
        return NULL;
    return offer(problem, g_steal_pointer(&best), GOAL_DEGREE, GROUND_NONE);
}

void add_alternative(Solver *solver, Result *answer)
{
    const Problem *problem = solver->problem;
    Options options = solver_quiet_options(solver);
    Result *factor = NULL;
    if (answer->goal == GOAL_ROUNDING || answer->goal == GOAL_DIGITS)
        factor = suggestion_above(problem, &options, answer);
    if (!factor && answer->degree == 0 && answer->degree_chosen && !solver_halted(solver)) {
        options = solver_quiet_options(solver);
        factor = nearest_factor(problem, &options,
                                answer->goal == GOAL_TOLERANCE ? answer->norm : NORM_SCALE_FREE);
    }
    if (!factor)
        return;
    answer->alternative = factor;
    answer->ground = factor->ground;
    answer->root_gap = factor->root_gap;
    answer->jump = factor->jump;
}

Suggestion suggest_degree(const Problem *problem, const Options *options)
{
    g_autoptr(Problem) plain = problem_copy(problem);
    plain->goal = GOAL_ROUNDING;
    Options quiet = {
        .time_limit = options->time_limit, .cancelled = options->cancelled, .data = options->data};
    g_autoptr(Solver) solver = solver_in(plain, &quiet, problem_norm(plain));
    g_autoptr(Result) answer = solver ? solve_without_degree(solver, NULL) : NULL;
    if (!answer || solver_halted(solver))
        return (Suggestion){0};
    Options rest = solver_quiet_options(solver);
    g_autoptr(Result) factor = suggestion_above(plain, &rest, answer);
    if (factor)
        return (Suggestion){factor->degree, factor->ground, factor->jump};
    return (Suggestion){answer->degree, answer->goal == GOAL_DIGITS && answer->degree > 0
                                            ? GROUND_DIGITS
                                            : GROUND_NONE};
}
