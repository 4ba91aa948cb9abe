/* libgpgcd: the approximate GCD of polynomials with inexact coefficients.
 *
 * Coefficient lists run from the highest power. A complex number is two doubles, real part first:
 * the layout of C's double complex and of C++'s std::complex<double>. Indices start at 0.
 *
 * Setters never fail: gpgcd_solve() checks everything and reports the first fault. Any number of
 * threads may use the library at once, and may share an object that none of them changes.
 *
 * Later releases may add functions, enumerators, and members at the end of the two structs, which
 * only the library allocates. Nothing that is here will change. */
#ifndef GPGCD_H
#define GPGCD_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct gpgcd_problem gpgcd_problem;
typedef struct gpgcd_options gpgcd_options;
typedef struct gpgcd_result gpgcd_result;
typedef struct gpgcd_polynomial gpgcd_polynomial;

/* The version of the library in use, such as "1.0.0". */
const char *gpgcd_version(void);

/* What to solve. */

typedef enum {
    GPGCD_NORM_ABSOLUTE = 0,
    GPGCD_NORM_RELATIVE = 1 /* weights 1 / max(|coefficient|, |leading coefficient|) */
} gpgcd_norm;

/* A new problem asks for the GCD up to rounding. Every _free function accepts NULL. */
gpgcd_problem *gpgcd_problem_new(void);
void gpgcd_problem_free(gpgcd_problem *problem);

/* Each copies one polynomial of `count` coefficients; complex ones take 2 * count doubles. */
void gpgcd_problem_add_real(gpgcd_problem *problem, const double *coefficients, size_t count);
void gpgcd_problem_add_complex(gpgcd_problem *problem, const double *coefficients, size_t count);

/* Ask for the closest common factor of a degree, or for the largest degree within a distance.
 * The later call counts. */
void gpgcd_problem_set_degree(gpgcd_problem *problem, int degree);
void gpgcd_problem_set_tolerance(gpgcd_problem *problem, double tolerance);

/* Absolute by default. The GCD up to rounding is always measured in the relative norm. */
void gpgcd_problem_set_norm(gpgcd_problem *problem, gpgcd_norm norm);

/* No leading coefficient may change; the polynomial at `index` may not change at all. */
void gpgcd_problem_set_keep_leading(gpgcd_problem *problem, bool keep);
void gpgcd_problem_keep(gpgcd_problem *problem, size_t index);

/* How to solve it. */

typedef enum {
    GPGCD_METHOD_AUTO = 0,
    GPGCD_METHOD_BEZOUT = 1,
    GPGCD_METHOD_SYLVESTER = 2
} gpgcd_method;

typedef enum {
    GPGCD_PHASE_START = 0, /* a starting guess; a solve may try several */
    GPGCD_PHASE_METHOD = 1,
    GPGCD_PHASE_REFINEMENT = 2
} gpgcd_phase;

/* The state after one step. It is valid only during the callback. */
typedef struct {
    gpgcd_phase phase;
    double step;         /* the norm that is compared with the stop criterion */
    double constraint;   /* the norm of the method's constraint */
    double perturbation; /* the distance to polynomials that share `gcd` */
    double seconds;      /* since the solve began */
    const gpgcd_polynomial *gcd;
} gpgcd_iteration;

/* Runs on the thread that solves. Return true to go on, or false to cancel. It must return
 * normally: no exception, no longjmp. */
typedef bool (*gpgcd_progress_func)(const gpgcd_iteration *iteration, void *data);

gpgcd_options *gpgcd_options_new(void);
void gpgcd_options_free(gpgcd_options *options);

void gpgcd_options_set_method(gpgcd_options *options, gpgcd_method method);
/* Bezout or Sylvester as its paper gives it, with no refinement. Off by default. */
void gpgcd_options_set_as_published(gpgcd_options *options, bool as_published);
/* On by default. */
void gpgcd_options_set_refine(gpgcd_options *options, bool refine);
/* Also find the lower bound, the condition number and the roots. Off by default. */
void gpgcd_options_set_diagnostics(gpgcd_options *options, bool diagnostics);
/* For these four, 0 restores the default. */
void gpgcd_options_set_stop(gpgcd_options *options, double epsilon);
void gpgcd_options_set_step(gpgcd_options *options, double alpha);
void gpgcd_options_set_max_iterations(gpgcd_options *options, int iterations);
void gpgcd_options_set_time_limit(gpgcd_options *options, double seconds);
/* `progress` may be NULL. */
void gpgcd_options_set_progress(gpgcd_options *options, gpgcd_progress_func progress, void *data);

/* Solving. */

typedef enum {
    GPGCD_ERROR_PROBLEM = 1,     /* too few polynomials, a degree out of range, a NaN, ... */
    GPGCD_ERROR_OPTIONS = 2,     /* out of range, or not available in the chosen variant */
    GPGCD_ERROR_CONSTRAINTS = 3, /* what must be kept leaves no solution */
    GPGCD_ERROR_LIMIT = 4        /* too large */
} gpgcd_error_code;

typedef struct {
    gpgcd_error_code code;
    const char *message; /* UTF-8, in the locale's language; it counts polynomials from 1 */
} gpgcd_error;

void gpgcd_error_free(gpgcd_error *error);

/* `options` may be NULL for the defaults. A bad call returns NULL; a run that stops early returns
 * the best result so far. Unless `error` is NULL, it receives a new error, or NULL on success. */
gpgcd_result *gpgcd_solve(const gpgcd_problem *problem, const gpgcd_options *options,
                          gpgcd_error **error);

/* The answer. It does not depend on the problem or options staying alive. */

typedef enum {
    GPGCD_STATUS_CONVERGED = 0,
    GPGCD_STATUS_ITERATION_LIMIT = 1,
    GPGCD_STATUS_TIME_LIMIT = 2,
    GPGCD_STATUS_CANCELLED = 3,
    GPGCD_STATUS_DIVERGED = 4
} gpgcd_status;

void gpgcd_result_free(gpgcd_result *result);

gpgcd_status gpgcd_result_get_status(const gpgcd_result *result);
int gpgcd_result_get_degree(const gpgcd_result *result);
/* Whether the degree was chosen, and no higher one can be within the tolerance. */
bool gpgcd_result_is_degree_proven(const gpgcd_result *result);
/* The distance from the input to the nearest polynomials, in the problem's norm. */
double gpgcd_result_get_perturbation(const gpgcd_result *result);
int gpgcd_result_get_iterations(const gpgcd_result *result);
int gpgcd_result_get_refinement_iterations(const gpgcd_result *result);

/* The result owns these. The GCD is monic, and its degree is lower than the result's by the number
 * of common roots at infinity. An index beyond the inputs gives NULL. */
const gpgcd_polynomial *gpgcd_result_get_gcd(const gpgcd_result *result);
const gpgcd_polynomial *gpgcd_result_get_cofactor(const gpgcd_result *result, size_t index);
const gpgcd_polynomial *gpgcd_result_get_nearest(const gpgcd_result *result, size_t index);

/* Without diagnostics the first two are NaN, and there are no roots. */
double gpgcd_result_get_lower_bound(const gpgcd_result *result);
double gpgcd_result_get_condition(const gpgcd_result *result);

/* Each returns how many numbers there are, and writes the first `capacity` of them at most; with
 * capacity 0 the buffer may be NULL. Roots are complex, so they take 2 * capacity doubles, as
 * complex coefficients do. The zero polynomial has no coefficients. _get_real gives real parts. */
size_t gpgcd_result_get_roots(const gpgcd_result *result, double *roots, size_t capacity);
size_t gpgcd_polynomial_get_real(const gpgcd_polynomial *polynomial, double *coefficients,
                                 size_t capacity);
size_t gpgcd_polynomial_get_complex(const gpgcd_polynomial *polynomial, double *coefficients,
                                    size_t capacity);

#ifdef __cplusplus
}
#endif

#endif
