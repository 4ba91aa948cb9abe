/* The outcome of a solve. Every number in it is finite. */
#pragma once

#include "solve/core/options.h"
#include "solve/core/problem.h"

typedef enum {
    STATUS_CONVERGED,
    STATUS_ITERATION_LIMIT,
    STATUS_TIME_LIMIT,
    STATUS_CANCELLED,
    STATUS_DIVERGED,
} Status;

/* Reference counted, and not changed once it is returned. */
typedef struct {
    Method method;
    gboolean as_published;
    Norm norm;
    Status status;

    int degree;
    int roots_at_infinity; /* so gcd->degree is degree - roots_at_infinity */
    Poly *gcd;             /* monic */
    GPtrArray *cofactors;  /* of Poly, one per input */
    GPtrArray *nearest;    /* of Poly: gcd × cofactor */
    double perturbation;   /* Δ, in `norm` */
    double *perturbations; /* each input's share: Δ is their 2-norm */

    int iterations;
    int refinement_iterations;
    double stop;    /* the ε that was used */
    double seconds; /* without the diagnostics */

    gboolean degree_chosen; /* by a tolerance, or up to rounding */
    double tolerance;
    gboolean degree_proven; /* no higher degree can be within the tolerance */

    gboolean has_diagnostics;
    double lower_bound;          /* no common factor of this degree is closer */
    double condition;            /* DBL_MAX when the GCD is not isolated */
    GArray *roots;               /* of double complex: the roots of `gcd` */
    gboolean next_degree_closer; /* degree + 1 was found to be closer ... */
    double next_perturbation;    /* ... with this Δ */

    /* Of Iteration, or NULL. The run that gave the result: one PHASE_START record, then
     * `iterations` of PHASE_METHOD and `refinement_iterations` of PHASE_REFINEMENT. */
    GArray *history;
} Result;

Result *result_new(void);
Result *result_ref(const Result *result);
void result_unref(Result *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Result, result_unref)

/* An empty array of Iteration that owns each record's polynomial. */
GArray *history_new(void);

/* The fixed name of files and the command line. */
const char *status_name(Status status);
