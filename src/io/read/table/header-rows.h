/* The grammar of a table's lines:
 *
 *     table = {title | note} [header {units}] row {row} {total | title}
 *
 * A line that is not recognised as one of the others is a row, and must then hold numbers. */
#pragma once

#include "io/read/table/grid.h"

typedef struct {
    const Grid *grid;
    const GridRow *header;   /* may be NULL */
    int shift;               /* 1 if the header leaves out the column of names, as R's does */
    const Cell *first_label; /* where pandas puts it on a line of its own; else NULL */
    GPtrArray *body;         /* of GridRow */
    int width;
    gboolean is_series; /* pandas printed it, with an index */
} TableRows;

/* Lists the other lines as passed over. FALSE without a failure if the text is no table. */
gboolean table_rows_find(TableRows *rows, const Grid *grid);
void table_rows_clear(TableRows *rows);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TableRows, table_rows_clear)

static inline int body_height(const TableRows *rows)
{
    return (int)rows->body->len;
}

static inline const GridRow *body_row(const TableRows *rows, int index)
{
    return g_ptr_array_index(rows->body, index);
}

/* These two are NULL where the cell is empty. */
static inline const Cell *body_cell(const TableRows *rows, int index, int column)
{
    return grid_at(rows->grid, body_row(rows, index), column);
}

static inline const Cell *column_label(const TableRows *rows, int column)
{
    if (column == 0 && rows->first_label)
        return rows->first_label;
    return rows->header && column >= rows->shift
               ? grid_at(rows->grid, rows->header, column - rows->shift)
               : NULL;
}
