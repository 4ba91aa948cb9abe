/* Checks a row of totals against the columns above it. */
#include "io/read/table/totals.h"

#include "io/read/keywords.h"

#include <math.h>

/* What adding up in doubles, in any order, can change of the sum of the magnitudes. */
static const double SUMMING_ERROR = 1e-12;

typedef struct {
    double complex sum;
    double size;
    int count;
} Sum;

const Cell *total_label(const Grid *grid, const GridRow *row)
{
    for (const Cell *cell = grid_cell(grid, row, 0); cell < grid_cell(grid, row, 0) + row->count;
         cell++)
        if (cell->kind != CELL_NUMBER && keyword_is_total(cell->text))
            return cell;
    return NULL;
}

static gboolean sum_agrees(const Sum *sum, const Number *total)
{
    double slack =
        0.5 * pow(10, MIN(number_digits(total).finest_place, 0)) + SUMMING_ERROR * sum->size;
    return cabs(total->value - sum->sum) <= slack ||
           (sum->count > 0 && cabs(total->value - sum->sum / sum->count) <= slack);
}

static gboolean agrees_with(const Grid *grid, const GridRow *row, int first, int end,
                            Decimal decimal)
{
    g_autofree Sum *sums = g_new0(Sum, grid_width(grid, row));
    Number number;
    for (const Cell *cell = grid_cell(grid, grid_row(grid, first), 0); cell->row < end; cell++)
        if (cell->column < grid_width(grid, row) && cell_try_value(cell, decimal, &number)) {
            sums[cell->column].sum += number.value;
            sums[cell->column].size += cabs(number.value);
            sums[cell->column].count++;
        }
    for (const Cell *cell = grid_cell(grid, row, 0); cell < grid_cell(grid, row, 0) + row->count;
         cell++)
        if (cell->kind == CELL_NUMBER &&
            !(cell_try_value(cell, decimal, &number) && sum_agrees(&sums[cell->column], &number)))
            return FALSE;
    return TRUE;
}

gboolean total_agrees(const Grid *grid, const GridRow *row, int first, int end)
{
    /* The sum of one row is a second polynomial as likely as not. */
    return (end - first > 1 || !span_is_one_of(total_label(grid, row)->text, "sum mean average")) &&
           (agrees_with(grid, row, first, end, DECIMAL_POINT) ||
            agrees_with(grid, row, first, end, DECIMAL_COMMA));
}
