/* The public roots with their multiplicities. A gpgcd_roots is a RootsResult. */
#include "api/handles.h"
#include "solve/roots/multiple-roots.h"

static const RootsResult *core(const gpgcd_roots *roots)
{
    return (const RootsResult *)roots;
}

gpgcd_roots *gpgcd_find_roots(const gpgcd_problem *problem, size_t index,
                              const gpgcd_options *options, gpgcd_error **error)
{
    GError *fault = fault_of_call(problem, options);
    if (!fault)
        fault = fault_of_index(problem, index);
    RootsResult *roots =
        fault ? NULL : solve_roots(problem->core, (int)index, options_of(options), &fault);
    hand_over(fault, error);
    return (gpgcd_roots *)roots;
}

void gpgcd_roots_free(gpgcd_roots *roots)
{
    if (roots)
        roots_result_unref((RootsResult *)roots);
}

gpgcd_status gpgcd_roots_get_status(const gpgcd_roots *roots)
{
    return (gpgcd_status)core(roots)->status;
}

bool gpgcd_roots_is_exact(const gpgcd_roots *roots)
{
    return core(roots)->arithmetic == ARITHMETIC_EXACT;
}

bool gpgcd_roots_is_undecided(const gpgcd_roots *roots)
{
    return core(roots)->undecided;
}

size_t gpgcd_roots_get(const gpgcd_roots *roots, double *values, int *multiplicities,
                       size_t capacity)
{
    return copy_roots(core(roots)->roots, values, multiplicities, capacity);
}

double gpgcd_roots_get_perturbation(const gpgcd_roots *roots)
{
    return core(roots)->perturbation;
}

const gpgcd_polynomial *gpgcd_roots_get_nearest(const gpgcd_roots *roots)
{
    return polynomial_handle(core(roots)->nearest);
}

const gpgcd_roots *gpgcd_roots_get_suggestion(const gpgcd_roots *roots)
{
    return (const gpgcd_roots *)core(roots)->suggested;
}
