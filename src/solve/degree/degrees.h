/* Δ and its lower bound for every degree. */
#pragma once

#include "solve/core/result.h"

typedef struct {
    int degree;
    Status status;
    double perturbation;
    double lower_bound;
} DegreeRow;

typedef struct {
    Norm norm;
    Status status;   /* STATUS_CONVERGED, or why rows are missing */
    GArray *rows;    /* of DegreeRow, by rising degree, from 1 to problem_degree_bound(); degrees
                        that the kept polynomials rule out have no row */
    int suggested;   /* the largest degree within the problem's tolerance if it has one, else the
                        degree below the clearest jump in Δ; 0 when there is no such degree */
    double jump;     /* without a tolerance: by what factor Δ rises after `suggested` */
    gboolean proven; /* with a tolerance: no higher degree can be within it */
} DegreeTable;

/* Called on the solving thread as each row is finished, in no promised order. */
typedef void (*DegreeRowFunc)(const DegreeRow *row, gpointer data);

/* Measures in problem->norm, whatever the goal. `on_row` may be NULL and gets options->data.
 * The time limit covers the whole table. */
DegreeTable *solve_degrees(const Problem *problem, const Options *options, DegreeRowFunc on_row,
                           GError **error);
void degree_table_free(DegreeTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DegreeTable, degree_table_free)
