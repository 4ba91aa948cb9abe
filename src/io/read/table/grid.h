/* A text cut into rows and cells. */
#pragma once

#include "io/read/formats.h"
#include "io/read/table/cell.h"

typedef struct {
    Span line;
    guint first; /* of its cells */
    int count;
    int numbers; /* cells that are a number, or stand where one is missing */
    int indent;
    gboolean after_break; /* an empty line or a comment comes before it */
    gboolean is_comment;  /* its cells are the words of a comment */
} GridRow;

typedef struct {
    Source *source;
    gboolean is_named_table; /* by its extension, or as a sheet */
    char separator;
    GArray *cells;   /* of Cell, row by row */
    GArray *rows;    /* of GridRow, without the empty ones */
    Span marked_row; /* the first comment that looks like a row with a name, such as #2,1,4,3 */
} Grid;

/* Lists the comments as passed over. FALSE on failure, and for a text that is plainly no table. */
gboolean grid_read(Grid *grid, Source *source, TableKind kind);
void grid_clear(Grid *grid);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Grid, grid_clear)

static inline int grid_height(const Grid *grid)
{
    return (int)grid->rows->len;
}

static inline const GridRow *grid_row(const Grid *grid, int index)
{
    return &g_array_index(grid->rows, GridRow, index);
}

/* The cell at `index` among those that are not empty. */
static inline const Cell *grid_cell(const Grid *grid, const GridRow *row, int index)
{
    return &g_array_index(grid->cells, Cell, row->first + index);
}

/* One past the last column. */
static inline int grid_width(const Grid *grid, const GridRow *row)
{
    return grid_cell(grid, row, row->count - 1)->column + 1;
}

/* Among rows with names, #2,1,4,3 may be one more, or one that was switched off. Fails if so. */
gboolean grid_check_marked_rows(const Grid *grid);

/* NULL if it is empty. */
const Cell *grid_at(const Grid *grid, const GridRow *row, int column);
