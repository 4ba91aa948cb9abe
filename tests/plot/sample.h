/* Data for the tests of the plots, and ways to look at a drawing. */
#pragma once

#include "plot/canvas/hover.h"
#include "plot/convergence/run.h"

/* The monic polynomial with these roots. */
#define sample_poly(...)                                                                           \
    sample_poly_of((const double complex[]){__VA_ARGS__},                                          \
                   sizeof((const double complex[]){__VA_ARGS__}) / sizeof(double complex))
Poly *sample_poly_of(const double complex *roots, size_t count);

/* Takes over both. The goal is degree 1. */
Problem *sample_problem(Poly *first, Poly *second);

Problem *sample_fraction(Poly *numerator, Poly *denominator, Domain domain);

Result *sample_solve(const Problem *problem);

/* Adds an iteration whose GCD has the one root `root`, a millisecond after the one before. */
void sample_step(PlotRun *run, Phase phase, double step, double perturbation, double complex root);

/* Works out what the plot lacks, and draws it at the size of a figure. */
void sample_draw(Plot *plot);

/* Where these values were drawn. */
Point sample_at(const Plot *plot, double x, double y);

gboolean sample_shows(const Plot *plot, double x, double y);
int sample_count_targets(const Plot *plot, int series);

/* Fails unless the read-out at these values contains `text`. */
void sample_assert_reads(const Plot *plot, double x, double y, const char *text);
void sample_assert_describes(const Plot *plot, const char *text);
