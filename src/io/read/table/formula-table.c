/* Finds the columns of formulas, and reads each cell as a row. */
#include "io/read/table/formula-table.h"

#include "io/read/formats.h"

enum {
    MOST_PREAMBLE = 20,
    MOST_COLUMNS = 64,
};

static gboolean parses(const Grid *grid, const Cell *cell)
{
    Source trial = source_begin(cell->text, &(ReadOptions){.order = ORDER_DESCENDING}, NULL);
    gint64 stock = trial.work;
    poly_row_free(row_read(&trial, cell->text));
    source_spend(grid->source, cell->text, stock - trial.work);
    return source_end(&trial, NULL);
}

static gboolean is_formula(const Grid *grid, const Cell *cell)
{
    Span rest = {g_utf8_next_char(cell->text.start), cell->text.end};
    gboolean has_sign = span_has_any(rest, "+-") || g_strstr_len(rest.start, span_size(rest), "−");
    return cell->kind != CELL_NUMBER && !grid->source->failure.cause &&
           (has_sign || *cell->text.start == '[') && parses(grid, cell);
}

/* The first row with a formula, and a bit for each column that has one there; -1 if none. */
static int find_formulas(const Grid *grid, guint64 *columns)
{
    for (int index = 0; index < MIN((int)grid->rows->len, MOST_PREAMBLE); index++) {
        const GridRow *row = grid_row(grid, index);
        if (row->is_comment)
            continue;
        if (row->numbers > 2 || grid_width(grid, row) > MOST_COLUMNS)
            return -1;
        for (int k = row->numbers > 0; k < row->count; k++)
            if (is_formula(grid, grid_cell(grid, row, k)))
                *columns |= G_GUINT64_CONSTANT(1) << grid_cell(grid, row, k)->column;
        if (*columns)
            return index;
    }
    return -1;
}

/* A row above the first formula may hold a single term, such as x^2. */
static gboolean holds_term(const Grid *grid, const GridRow *row, int column)
{
    const Cell *cell = grid_at(grid, row, column);
    return !row->is_comment && cell && (cell->kind != CELL_WORD || span_equal(cell->text, "x")) &&
           parses(grid, cell);
}

static gboolean read_row(const Grid *grid, const GridRow *row, const GridRow *header,
                         guint64 columns)
{
    Source *source = grid->source;
    const Cell *first = grid_cell(grid, row, 0);
    gboolean is_named = !(columns >> MIN(first->column, MOST_COLUMNS - 1) & 1) && row->count > 1 &&
                        first->column < __builtin_ctzll(columns);
    g_autofree char *name = is_named ? cell_name(first) : NULL;
    for (int k = is_named; k < row->count; k++) {
        const Cell *cell = grid_cell(grid, row, k);
        gboolean is_listed = cell->column < MOST_COLUMNS && columns >> cell->column & 1;
        if (!is_listed && header && grid_at(grid, header, cell->column) &&
            cell->kind != CELL_OTHER) {
            source_assume_column(source, grid_at(grid, header, cell->column)->text);
            continue;
        }
        g_autoptr(PolyRow) read = row_read(source, cell->text);
        if (!read || !row_add(source, name ? name : read->name, read->variable,
                              g_steal_pointer(&read->poly), cell->text))
            return FALSE;
    }
    return TRUE;
}

gboolean formula_table_read(const Grid *grid)
{
    guint64 columns = 0;
    int first = grid->is_named_table || grid->separator == '\t' || grid->separator == '|'
                    ? find_formulas(grid, &columns)
                    : -1;
    if (first < 0)
        return FALSE;
    while (first > 0 && holds_term(grid, grid_row(grid, first - 1), __builtin_ctzll(columns)))
        first--;
    const GridRow *row = grid_row(grid, first),
                  *header = first > 0 ? grid_row(grid, first - 1) : NULL;
    if (header && (header->is_comment || grid_width(grid, header) != grid_width(grid, row)))
        header = NULL;
    /* The cells of 1,5x - 2 and of x^2 <tab> -3x + 2 are parts of one formula. */
    const Cell *corner = grid_cell(grid, row, 0);
    if (row->count == 1 ||
        (!header && (row->numbers > 0 || (corner->kind == CELL_OTHER && !(columns & 1)))))
        return FALSE;
    for (int index = 0; index < (int)grid->rows->len; index++) {
        row = grid_row(grid, index);
        if (index < first && row != header && !row->is_comment)
            source_assume_title(grid->source, row->line.start);
        if (index >= first && !row->is_comment && !read_row(grid, row, header, columns))
            return FALSE;
    }
    return TRUE;
}
