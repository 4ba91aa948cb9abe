/* A row that sums up the others. Its name is not enough to tell: a polynomial may be called "sum".
 */
#pragma once

#include "io/read/table/grid.h"

enum {
    MOST_TOTALS = 4 /* under one table */
};

/* The cell that calls the row a total or a mean, or NULL. */
const Cell *total_label(const Grid *grid, const GridRow *row);

/* Whether each of its numbers is, to its digits, the sum or the mean of the rows `first` to `end`.
 */
gboolean total_agrees(const Grid *grid, const GridRow *row, int first, int end);
