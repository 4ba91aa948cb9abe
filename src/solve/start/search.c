/* Starts are subsets of a source of roots: those of a higher-degree solution, of the inputs, or the
 * minima of Δ for one root. The closest roots are tried first, then random subsets that favour
 * them, then exchanges of a few roots of the best minima so far. */
#include "solve/start/search.h"

#include "poly/structured.h"
#include "solve/refine/projection.h"
#include "solve/refine/refine.h"
#include "solve/start/divisors.h"
#include "solve/start/root-factors.h"

#include <math.h>

enum {
    INPUT_SOURCES = 3,
    MOST_SOURCES = INPUT_SOURCES + 2,
    REAL_GRID = 12,
    FEWEST_STARTS = 6,
    MOST_STARTS = 160,
    ELITE = 3, /* minima that exchanges start from */
    DRAWS = 4, /* subsets drawn for each one that is refined */
    MOST_FAILURES = 12,
};

/* The arithmetic that a search may spend, unless its fewest starts need more. */
#define BUDGET 1e9

typedef struct {
    double distance;
    Atoms atoms;
} Minimum;

typedef struct {
    Solver *solver;
    Workspace *workspace;
    int degree;
    int starts; /* how many may be refined */
    Atoms sources[MOST_SOURCES];
    int source_count;
    Atoms reals; /* single roots, for when a source cannot fill the degree */
    Minimum elite[ELITE];
    int elite_count;
    double tried[MOST_STARTS + MOST_SOURCES]; /* distances of the starts, which identify them */
    int tried_count;
    double best;
    Matrix best_start;
    gboolean found;
} Search;

static int random_below(Search *search, int count)
{
    return (int)(workspace_random(search->workspace) * count);
}

static void add_source(Search *search, Matrix p)
{
    if (solver_halted(search->solver))
        return;
    Atoms atoms = atoms_of(search->workspace, p);

    atoms_rank(atoms, search->solver->working);
    /* Among roots that are common up to rounding, neighbours would make an ill-conditioned H. */
    Atoms exact = {atoms.items, 0};
    while (exact.count < atoms.count &&
           atoms.items[exact.count].distance <= 1e3 * search->solver->working->rounding)
        exact.count++;
    atoms_spread(search->workspace, exact);
    search->sources[search->source_count++] = atoms;
}

/* The lowest degrees have the fewest roots that are not common. */
static void add_input_sources(Search *search)
{
    const Model *model = search->solver->working;
    int wanted = search->source_count + (search->starts > 3 * FEWEST_STARTS ? INPUT_SOURCES : 1);
    for (const Group *group = model->groups + model->group_count - 1; group >= model->groups;
         group--)
        for (int k = 0; k < group->count && search->source_count < wanted; k++) {
            Matrix f = matrix_column(group_part(group, model->coefficients, 0), k);
            if (matrix_largest(f) > 0)
                add_source(search, f);
        }
}

/* Moves an atom to the nearest minimum of its own Δ, and adds the result if it is new. */
static void add_minimum(Search *search, Atom atom, Atoms *minima)
{
    SCOPE(search->workspace);
    g_auto(SolverRun) run = solver_run_new(search->solver, atom.degree, FALSE);
    atoms_multiply(search->workspace, (Atoms){&atom, 1}, run.gcd);
    refine(search->solver, &run, (Effort){12, INFINITY, 1e-3});
    Atoms found = atoms_of(search->workspace, run.gcd);
    for (int i = 0; i < found.count; i++) {
        gboolean known = FALSE;
        for (int j = 0; j < minima->count && !known; j++)
            known = atoms_chord(&found.items[i], &minima->items[j]) <
                    0.02 / search->solver->working->degree;
        if (!known)
            minima->items[minima->count++] = found.items[i];
    }
}

static void add_minima(Search *search)
{
    int each = MIN(2 * search->degree + 6, 2 * search->starts);
    Atoms minima = atoms_new(search->workspace, 2 * each * search->source_count + REAL_GRID);
    for (int s = 0; s < search->source_count; s++)
        for (int j = 0; j < MIN(each, search->sources[s].count); j++)
            if (search->sources[s].items[j].degree <= search->degree)
                add_minimum(search, search->sources[s].items[j], &minima);
    for (int j = 0; j < REAL_GRID; j++)
        add_minimum(search, (Atom){tan(G_PI * ((j + 0.4) / REAL_GRID - 0.5)), 1}, &minima);
    atoms_rank(minima, search->solver->working);
    search->sources[search->source_count++] = minima;
}

static void gather_reals(Search *search)
{
    int capacity = 1;
    for (int s = 0; s < search->source_count; s++)
        capacity += search->sources[s].count;
    search->reals = atoms_new(search->workspace, capacity);
    for (int s = search->source_count - 1; s >= 0; s--)
        for (int j = 0; j < search->sources[s].count; j++) {
            Atom atom = search->sources[s].items[j];
            /* A kept polynomial's multiple real root may have come out as a pair. */
            if (atom.degree == 1 ||
                (search->solver->kept && fabs(cimag(atom.root)) < 0.1 * cabs(atom.root)))
                search->reals.items[search->reals.count++] =
                    atom.degree == 1 ? atom : (Atom){creal(atom.root), 1};
        }
    if (search->reals.count == 0)
        search->reals.items[search->reals.count++] = (Atom){0, 1};
}

static void gather_sources(Search *search, SearchPlan plan)
{
    Solver *solver = search->solver;
    if (solver->kept_factor) {
        add_source(search, poly_to_vector(search->workspace, solver->kept_factor));
    } else {
        int higher = plan.hint ? 0 : higher_degree(solver, search->degree);
        if (higher > 0) {
            g_auto(SolverRun) run = solver_run_new(solver, higher, FALSE);
            spectral_start(solver, plan.spectral, run.gcd);
            refine(solver, &run, refine_roughly());
            add_source(search, run.gcd);
        } else if (plan.hint) {
            add_source(search, *plan.hint);
        }
        if (search->source_count < search->starts)
            add_input_sources(search);
        if (search->starts > FEWEST_STARTS)
            add_minima(search);
    }
    gather_reals(search);
}

/* Marks in `used` the atom of the source nearest to each that is chosen already. */
static void mark_chosen(Atoms source, Atoms chosen, gboolean *used)
{
    for (int j = 0; j < source.count; j++)
        used[j] = FALSE;
    for (int i = 0; i < chosen.count; i++) {
        int nearest = -1;
        double least = 0.1;
        for (int j = 0; j < source.count; j++) {
            double complex gap = source.items[j].root - chosen.items[i].root;
            double size = 1 + fabs(creal(chosen.items[i].root)) + fabs(cimag(chosen.items[i].root));
            double distance = (fabs(creal(gap)) + fabs(cimag(gap))) / size;
            if (!used[j] && distance < least) {
                least = distance;
                nearest = j;
            }
        }
        if (nearest >= 0)
            used[nearest] = TRUE;
    }
}

/* Completes `chosen` from the source in its order, taking each atom with the given probability. */
static void complete(Search *search, Atoms source, double probability, Atoms chosen, Matrix gcd)
{
    SCOPE(search->workspace);
    gboolean *used = workspace_array(search->workspace, gboolean, source.count);
    mark_chosen(source, chosen, used);
    int missing = search->degree;
    for (int j = 0; j < chosen.count; j++)
        missing -= chosen.items[j].degree;
    int reals = 0;
    for (int j = 0; j < source.count; j++)
        reals += !used[j] && source.items[j].degree == 1;
    for (int pass = 0; pass < 3; pass++)
        for (int j = 0; j < source.count && missing > 0; j++) {
            /* The last real root would leave an odd degree that pairs cannot fill. */
            gboolean strands = source.items[j].degree == 1 && reals == 1 && missing % 2 == 0;
            if (used[j] || source.items[j].degree > missing || (strands && pass < 2) ||
                (pass < 2 && workspace_random(search->workspace) >= probability))
                continue;
            used[j] = TRUE;
            reals -= source.items[j].degree == 1;
            chosen.items[chosen.count++] = source.items[j];
            missing -= source.items[j].degree;
        }
    for (; missing > 0; missing--) {
        int index = probability < 1 ? random_below(search, search->reals.count) : 0;
        chosen.items[chosen.count++] = search->reals.items[index];
    }
    atoms_multiply(search->workspace, chosen, gcd);
}

/* Keeps the few best distinct minima, closest first. */
static void note_minimum(Search *search, Matrix gcd, double distance)
{
    int place = 0;
    while (place < search->elite_count && search->elite[place].distance < distance * (1 - 1e-5))
        place++;
    if (place == ELITE || !isfinite(distance) || search->tried_count >= search->starts ||
        search->source_count >= search->starts ||
        (place < search->elite_count && search->elite[place].distance < distance * (1 + 1e-5)))
        return;
    search->elite_count = MIN(search->elite_count + 1, ELITE);
    Atoms spare = search->elite[search->elite_count - 1].atoms;
    for (int j = search->elite_count - 1; j > place; j--)
        search->elite[j] = search->elite[j - 1];
    SCOPE(search->workspace);
    Atoms atoms = atoms_of(search->workspace, gcd);
    for (spare.count = 0; spare.count < atoms.count; spare.count++)
        spare.items[spare.count] = atoms.items[spare.count];
    search->elite[place] = (Minimum){distance, spare};
}

/* Infinite for a start that was tried before. */
static double appraise(const Search *search, Matrix gcd)
{
    double distance = fit_cofactors(search->solver->working, gcd, NULL, PROJECT_PLAIN);
    for (int j = 0; j < search->tried_count; j++)
        if (fabs(distance - search->tried[j]) <= 1e-7 * distance)
            return INFINITY;
    return distance;
}

static void try_start(Search *search, Matrix start, double distance)
{
    SCOPE(search->workspace);
    g_auto(SolverRun) run = solver_run_new(search->solver, search->degree, FALSE);
    search->tried[search->tried_count++] = distance;
    matrix_copy(run.gcd, start);
    refine(search->solver, &run, refine_roughly());
    note_minimum(search, run.gcd, run.distance);
    if (run.distance < search->best * (1 - 1e-7)) {
        search->best = run.distance;
        search->found = TRUE;
        /* The caller repeats the way from the start, unless it is long or time is up. */
        gboolean repeat = run.status == STATUS_CONVERGED && search->starts > FEWEST_STARTS;
        matrix_copy(search->best_start, repeat ? start : run.gcd);
    }
}

static gboolean finished(Search *search)
{
    return search->best <= 4 * search->solver->working->rounding || solver_halted(search->solver);
}

/* All but a few atoms of one of the best minima. */
static Atoms draw_base(Search *search)
{
    Atoms chosen = atoms_new(search->workspace, search->degree);
    if (search->elite_count == 0)
        return chosen;
    int rank =
        MIN(random_below(search, search->elite_count), random_below(search, search->elite_count));
    Atoms base = search->elite[rank].atoms;
    for (; chosen.count < base.count; chosen.count++)
        chosen.items[chosen.count] = base.items[chosen.count];
    for (int dropped = 1 + random_below(search, 2); dropped > 0 && chosen.count > 0; dropped--) {
        int index = random_below(search, chosen.count);
        chosen.items[index] = chosen.items[--chosen.count];
    }
    return chosen;
}

/* Refines the closest of a few random subsets. Returns FALSE if all were tried before. */
static gboolean try_random(Search *search, gboolean exchange)
{
    SCOPE(search->workspace);
    Matrix gcd = matrix_new(search->workspace, search->degree + 1, 1);
    Matrix closest = matrix_clone(search->workspace, gcd);
    Atoms source = search->sources[random_below(search, search->source_count)];
    double least = INFINITY;
    for (int draw = 0; draw < DRAWS; draw++) {
        SCOPE(search->workspace);
        Atoms base = exchange ? draw_base(search) : atoms_new(search->workspace, search->degree);
        complete(search, source, 0.2 + 0.6 * workspace_random(search->workspace), base, gcd);
        double distance = appraise(search, gcd);
        if (distance < least) {
            least = distance;
            matrix_copy(closest, gcd);
        }
    }
    if (isfinite(least))
        try_start(search, closest, least);
    return isfinite(least);
}

gboolean search(Solver *solver, const SolverRun *best, SearchPlan plan, Matrix start)
{
    Workspace *workspace = solver->workspace;
    SCOPE(workspace);
    const Model *model = solver->working;
    int degree = start.rows - 1;
    double each = 12 * projection_cost(model, degree, projection_smaller_side(model, degree));
    Search search = {solver,
                     workspace,
                     degree,
                     (int)CLAMP(plan.patience * BUDGET / each,
                                plan.patience < 1 ? 2 : FEWEST_STARTS, MOST_STARTS),
                     .best = best->distance,
                     .best_start = start};
    for (int j = 0; j < ELITE; j++)
        search.elite[j].atoms = atoms_new(workspace, degree);
    gather_sources(&search, plan);
    if (search.source_count == 0)
        return FALSE;
    note_minimum(&search, best->gcd, best->distance);

    Matrix gcd = matrix_new(workspace, degree + 1, 1);
    for (int s = 0; s < search.source_count && !finished(&search); s++) {
        complete(&search, search.sources[s], 1, atoms_new(workspace, degree), gcd);
        double distance = appraise(&search, gcd);
        if (isfinite(distance))
            try_start(&search, gcd, distance);
    }
    for (int failures = 0;
         search.tried_count < search.starts && failures < MOST_FAILURES && !finished(&search);) {
        gboolean exchange = 3 * search.tried_count > search.starts && random_below(&search, 3) > 0;
        failures = try_random(&search, exchange) ? 0 : failures + 1;
    }
    return search.found;
}
