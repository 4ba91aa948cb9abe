/* Finds the columns of formulas, and reads each cell as a row. */
#include "io/read/table/formula-table.h"

#include "io/read/fraction-rows.h"
#include "io/read/table/labels.h"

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
    gboolean has_sign = span_has_any(rest, "+-/") || g_strstr_len(rest.start, span_size(rest), "−");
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

/* Above the first formula, only words are a title or a header. Anything else is read: a single term
 * such as x^2, or a formula with a slip in it. */
static gboolean holds_term(const Grid *grid, const GridRow *row, int column)
{
    const Cell *cell = grid_at(grid, row, column);
    if (row->is_comment || !cell)
        return FALSE;
    if (cell->kind == CELL_WORD && !span_has_any(cell->text, "-/^*+"))
        return span_is_exactly_one_of(cell->text, "x s z");
    return !line_is_title(cell->text) &&
           (parses(grid, cell) || (cell->kind == CELL_WORD && row->count == row[1].count) ||
            !cell_is_wording(cell));
}

static gboolean add_formula(Source *source, const char *name, const Cell *cell)
{
    PolyRow *row = row_read(source, cell->text);
    if (!row)
        return FALSE;
    g_ptr_array_add(source->reading->rows, row);
    if (name) {
        g_free(row->name);
        row->name = g_strdup(name);
    }
    g_free(row->text);
    row->text = span_copy(cell->text);
    row_settle_text(source, row);
    return source_keep(source, cell->text, row->poly);
}

static gboolean read_row(const Grid *grid, const GridRow *row, const GridRow *header,
                         guint64 columns, guint64 *unread)
{
    const Cell *first = grid_cell(grid, row, 0);
    gboolean is_named = !(columns >> MIN(first->column, MOST_COLUMNS - 1) & 1) && row->count > 1 &&
                        first->column < __builtin_ctzll(columns);
    g_autofree char *name = is_named ? cell_name(first) : NULL;
    for (int k = is_named; k < row->count; k++) {
        const Cell *cell = grid_cell(grid, row, k);
        gboolean is_listed = cell->column < MOST_COLUMNS && columns >> cell->column & 1;
        if (!is_listed && header && cell->column < MOST_COLUMNS &&
            grid_at(grid, header, cell->column) && cell->kind != CELL_OTHER) {
            *unread |= G_GUINT64_CONSTANT(1) << cell->column;
            continue;
        }
        if (!add_formula(grid->source, name, cell))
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
    guint64 unread = 0;
    for (int index = 0; index < grid_height(grid); index++) {
        row = grid_row(grid, index);
        if (row->is_comment)
            continue;
        gboolean is_words = index < first;
        for (int k = 0; is_words && k < row->count; k++)
            is_words = cell_is_wording(grid_cell(grid, row, k)) || (k > 0 && row->count == 2);
        if (is_words)
            source_pass_over(grid->source, row->line, row == header ? PASSED_HEADER : PASSED_TITLE);
        else if (!read_row(grid, row, header, columns, &unread))
            return FALSE;
    }
    for (; unread; unread &= unread - 1)
        source_pass_over(grid->source, grid_at(grid, header, __builtin_ctzll(unread))->text,
                         PASSED_COLUMN);
    return grid_check_marked_rows(grid);
}
