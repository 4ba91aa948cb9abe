/* The tokenizer of tables: a text cut into rows and cells. */
#pragma once

#include "io/read/table/cell.h"

enum {
    SEPARATOR_BLANKS = ' ',
    SEPARATOR_NONE = '\n', /* one column, whose commas are decimal marks */
};

typedef struct {
    Span line;
    guint first; /* of its cells */
    int count;
    int data; /* cells that are a number or a formula, or stand where a number is missing */
    int indent;
    gboolean after_break; /* an empty line or a comment comes before it */
    gboolean is_comment;  /* its cells are the words of a comment, where NumPy writes a header */
} GridRow;

typedef struct {
    Source *source;
    Span text;
    gboolean is_named; /* as a table: by its extension, or as a sheet */
    char separator;
    GArray *cells;    /* of Cell, row by row */
    GArray *rows;     /* of GridRow, without the empty ones */
    GArray *comments; /* of Span */
} Grid;

/* Fills in the arrays anew. FALSE at a limit, and at a line that shows the text to be no table. */
gboolean grid_cut(Grid *grid);

/* The same, with the separator that fits the text. */
gboolean grid_cut_by_trial(Grid *grid);

void grid_clear(Grid *grid);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Grid, grid_clear)

static inline int grid_height(const Grid *grid)
{
    return (int)grid->rows->len;
}

static inline GridRow *grid_row(const Grid *grid, int index)
{
    return &g_array_index(grid->rows, GridRow, index);
}

/* The cell at `index` among those that are not empty. */
static inline Cell *grid_cell(const Grid *grid, const GridRow *row, int index)
{
    return &g_array_index(grid->cells, Cell, row->first + index);
}

/* One past the last column. */
static inline int grid_width(const Grid *grid, const GridRow *row)
{
    return grid_cell(grid, row, row->count - 1)->column + 1;
}

/* NULL if it is empty. */
const Cell *grid_at(const Grid *grid, const GridRow *row, int column);
