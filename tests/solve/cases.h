/* Problems for the solver's tests, and what must hold of every result. */
#pragma once

#include "experiment/generate.h"
#include "solve/solve.h"

/* In place of a degree: the GCD up to rounding. */
enum {
    UP_TO_ROUNDING = -1
};

Poly *parse(const char *expression);

/* `expressions` are separated by semicolons. */
Problem *problem_of(const char *expressions, int degree);

Problem *planted_problem(RecipeKind kind, int n, int m, int d, double noise, gboolean is_complex,
                         int index, Planted *planted);

/* Every number is finite, the GCD is monic, and Δ and its shares are those of the factors. */
void assert_sound(const Problem *problem, const Result *result);

/* A result that passed assert_sound(). */
Result *solve_soundly(const Problem *problem, Options options);

/* ‖p − q‖ / ‖q‖ */
double relative_error(const Poly *p, const Poly *q);
void assert_gcd(const Result *result, const char *expected, double tolerance);

#define assert_near(value, expected, tolerance)                                                    \
    g_assert_cmpfloat_with_epsilon((value) / (expected), 1, tolerance)

#define FOR_METHODS(method)                                                                        \
    for (Method method = METHOD_AUTO; (method) <= METHOD_SYLVESTER; (method)++)
