/* Which rows of a grid are its header and its body. Titles, notes and totals are neither. */
#pragma once

#include "io/read/keywords.h"
#include "io/read/table/grid.h"

typedef struct {
    const Grid *grid;
    const GridRow *header; /* may be NULL */
    int shift;             /* 1 if the header leaves out the column of names, as R's does */
    int first;             /* the rows of the body */
    int end;
    int width;
} HeaderRows;

/* FALSE if there is no body, or if what surrounds it shows that this is no table. */
gboolean header_rows_find(HeaderRows *rows, const Grid *grid);

gboolean grid_is_only_header(const Grid *grid);

/* Reports the rows that were left out. */
void header_rows_report(const HeaderRows *rows);

/* NULL if the column has no heading. */
const Cell *column_label(const HeaderRows *rows, int column);

/* What a label means. Among powers, "1" is the constant. */
Heading cell_heading(const Cell *cell);
