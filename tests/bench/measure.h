/* What the solver's benchmarks share: planted problems, medians and targets. */
#pragma once

#include "experiment/generate.h"
#include "solve/solve.h"

/* Factors uniform on [−10, 10] and noise of norm 0.01 on each polynomial. */
Recipe planted_recipe(int n, int m, int d);

double median_of(double *values, int count);

/* The median `seconds` over the first `count` problems of the recipe. With a `tolerance`, that is
 * the goal in place of the degree. Unless the options are as published, a problem that ends further
 * away than its planted noise counts as taking for ever. */
double median_seconds(const Recipe *recipe, int count, const Options *options, double tolerance);

/* Prints a figure beside its limit, and returns 1 if it is on the wrong side. */
int report_at_most(const char *what, double value, double limit);
int report_at_least(const char *what, double value, double limit);
