/* The solver's front door. Every function but solve_use_threads() may run on any number of
 * threads at once. */
#pragma once

#include "solve/core/result.h"

/* NULL, with a SOLVE_ERROR, for a bad call. A run that stops early is not an error: its result
 * says why, and holds the best common factor so far with its true distance. */
Result *solve(const Problem *problem, const Options *options, GError **error);

/* Fails as solve() would before it starts. It solves nothing, so it cannot tell whether the kept
 * polynomials have a factor of the degree. */
gboolean solve_check(const Problem *problem, const Options *options, GError **error);

/* A rough count of the arithmetic that solve() needs, for deciding what is worth threads or may
 * run unasked. From 10⁹ to 10¹⁰ take a second. */
double solve_cost(const Problem *problem, const Options *options);

/* Above this cost a solve gains from the BLAS's own threads; below, they slow it down. */
#define SOLVE_COST_FOR_THREADS 2e8

/* How many threads the BLAS may use inside one solve. The setting belongs to the process, so
 * programs call this and the core never does. Use 1 when solves run side by side. */
void solve_use_threads(int threads);
