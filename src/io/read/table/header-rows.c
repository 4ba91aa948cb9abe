/* Finds the header and the body. */
#include "io/read/table/header-rows.h"

#include "io/read/table/separator.h"

#include <string.h>

enum {
    MOST_PREAMBLE = 200
};

Heading cell_heading(const Cell *cell)
{
    if (!cell || (cell->kind == CELL_NUMBER && cell_count(cell) != 1))
        return (Heading){HEADING_OTHER};
    return cell->kind == CELL_NUMBER ? (Heading){HEADING_POWER, 0, FALSE}
                                     : keyword_heading(cell->text);
}

const Cell *column_label(const HeaderRows *rows, int column)
{
    return rows->header && column >= rows->shift
               ? grid_at(rows->grid, rows->header, column - rows->shift)
               : NULL;
}

/* x^2, x, 1 */
static gboolean is_power_header(const Grid *grid, const GridRow *row)
{
    for (int k = 0; row->numbers == 1 && k + 1 < row->count; k++) {
        const Cell *left = grid_cell(grid, row, k), *right = grid_cell(grid, row, k + 1);
        Heading a = cell_heading(left), b = cell_heading(right);
        if (a.kind == HEADING_POWER && b.kind == HEADING_POWER && a.number + b.number == 1 &&
            (left->kind == CELL_NUMBER || right->kind == CELL_NUMBER))
            return row->count > 2 ||
                   span_is_exactly_one_of(a.number ? left->text : right->text, "x s z");
    }
    return FALSE;
}

/* "power, 2, 1, 0", or the 0, 1, 2 that pandas puts over columns that have no names. */
static gboolean is_numbered_header(const Grid *grid, int index)
{
    const GridRow *row = grid_row(grid, index);
    const Cell *corner = grid_cell(grid, row, 0);
    int start = corner->kind != CELL_NUMBER, count = row->count - start;
    if (count < 2 || index + 1 == (int)grid->rows->len || row->numbers != count)
        return FALSE;
    gboolean rises = cell_count(grid_cell(grid, row, start)) == 0;
    for (int k = 0; k < count; k++) {
        const Cell *cell = grid_cell(grid, row, start + k);
        if (cell_count(cell) != (rises ? k : count - 1 - k) || span_has_any(cell->text, ".,"))
            return FALSE;
    }
    const GridRow *next = grid_row(grid, index + 1);
    HeadingKind kind = cell_heading(corner).kind;
    if (start)
        return kind == HEADING_POWERS || kind == HEADING_NAMES || kind == HEADING_COUNTER;
    if (grid_cell(grid, next, 0)->column < corner->column)
        return grid_cell(grid, next, 0)->kind != CELL_NUMBER ||
               cell_count(grid_cell(grid, next, 0)) == 0;
    /* Printed by pandas, the rows begin with their index. */
    return rises &&
           (count > 3 || (count == 3 && (span_has_any(next->line, ".") || next->count > count)));
}

/* Whether a row above has already named a power. */
static gboolean follows_header(const Grid *grid, int index)
{
    for (const GridRow *above = grid_row(grid, 0); above < grid_row(grid, index); above++)
        for (int k = 0; !above->is_comment && above->count > 1 && k < above->count; k++) {
            Heading heading = cell_heading(grid_cell(grid, above, k));
            if (heading.kind == HEADING_POWER && heading.is_sure)
                return TRUE;
        }
    return FALSE;
}

static gboolean is_data(const Grid *grid, int index, gboolean may_be_header)
{
    const GridRow *row = grid_row(grid, index);
    if (row->is_comment || row->numbers == 0)
        return FALSE;
    if (may_be_header && (is_power_header(grid, row) || is_numbered_header(grid, index)) &&
        !follows_header(grid, index))
        return FALSE;
    /* "Example 2" and "Results, 2024" */
    gboolean is_loose = grid->separator == SEPARATOR_BLANKS ||
                        (!grid->is_named_table && may_be_header && row->count > 2 * row->numbers);
    return !is_loose || grid_cell(grid, row, 0)->kind == CELL_NUMBER ||
           cell_heading(grid_cell(grid, row, 0)).kind == HEADING_POWER || !line_is_title(row->line);
}

/* "Samples, 3" */
static gboolean is_note(const Grid *grid, const GridRow *row)
{
    const Cell *first = grid_cell(grid, row, 0);
    return row->count == 2 && first->kind != CELL_NUMBER && first->kind != CELL_MISSING &&
           g_unichar_isalpha(g_utf8_get_char(first->text.start));
}

static gboolean is_short_name(const Cell *cell)
{
    return cell->is_quoted ||
           (cell->kind == CELL_WORD &&
            (g_utf8_strlen(cell->text.start, span_size(cell->text)) <= 3 ||
             span_has_any(cell->text, G_CSET_DIGITS "_") ||
             span_is_one_of(cell->text, "coef coeff coefficient coefficients value numerator "
                                        "denominator")) &&
            !span_is_one_of(cell->text, "and und or vs vs. of the for my der die das"));
}

/* How much a row looks like the header of a body of `width` columns: 0 if it cannot be. */
static int header_score(const Grid *grid, const GridRow *row, int width)
{
    int known = 0, powers = 0, plausible = 0;
    /* "Example 2" and "order, ascending" */
    if (row->numbers > 0 && !is_power_header(grid, row) && span_has_any(row->line, G_CSET_DIGITS))
        return 0;
    if (row->count == 2 && cell_heading(grid_cell(grid, row, 1)).kind == HEADING_OTHER &&
        order_in_words(row->line) != STATED_NONE)
        return 0;
    for (int k = 0; k < row->count; k++) {
        const Cell *cell = grid_cell(grid, row, k);
        Heading heading = cell_heading(cell);
        gboolean is_number = cell->kind == CELL_NUMBER;
        known += heading.is_sure || is_number;
        powers += is_number || heading.kind == HEADING_POWER || heading.kind == HEADING_INDEXED;
        plausible += heading.kind != HEADING_OTHER || is_number || is_short_name(cell);
    }
    HeadingKind first = cell_heading(grid_cell(grid, row, 0)).kind;
    int own_width = grid_width(grid, row);
    gboolean fits =
        (own_width == width && row->count >= width - 1) ||
        (own_width == width - 1 && row->count == own_width && width > 2) ||
        (own_width > width && row->count == own_width && known > 0 && first != HEADING_OTHER);
    if (row->is_comment)
        return own_width == width &&
               (first == HEADING_POWERS || first == HEADING_COUNTER || first == HEADING_REAL);
    /* Between blanks, any title may happen to have a word for each column. */
    gboolean is_careful = grid->separator == SEPARATOR_BLANKS ||
                          (grid->separator == ',' && !grid->is_named_table && known == 0 &&
                           memmem(row->line.start, span_size(row->line), ", ", 2));
    if (is_careful && width > 1 && plausible < row->count && (first != HEADING_POWERS || !fits))
        return 0;
    if (powers >= 2 && known > 0)
        return 2 + 2 * known;
    return fits && (known > 0 || row->count > 1 || width <= 2) ? 2 + 2 * known : 0;
}

static void find_header(HeaderRows *rows, int preamble)
{
    const Grid *grid = rows->grid;
    int best = 0;
    for (int index = 0; index < preamble; index++) {
        int below = index + 1;
        while (below < (int)grid->rows->len && below <= preamble && !is_data(grid, below, TRUE))
            below++;
        if (is_data(grid, index, TRUE) || below == (int)grid->rows->len || below > preamble)
            continue;
        int width = 0;
        for (int k = below; k < MIN((int)grid->rows->len, below + MOST_PREAMBLE); k++)
            width =
                MAX(width, grid_row(grid, k)->numbers ? grid_width(grid, grid_row(grid, k)) : 0);
        int score = header_score(grid, grid_row(grid, index), width);
        /* Of two that are alike, the second is a row of units, unless a gap parts them. */
        gboolean is_apart = grid_row(grid, index + 1)->after_break;
        if (score > 0 && 2 * score - is_apart > best) {
            best = 2 * score - is_apart;
            rows->header = grid_row(grid, index);
            rows->first = below;
        }
    }
}

static void find_start(HeaderRows *rows)
{
    const Grid *grid = rows->grid;
    int count = (int)grid->rows->len, preamble = 0, first_data = -1;
    for (; preamble < MIN(count, MOST_PREAMBLE); preamble++) {
        const GridRow *row = grid_row(grid, preamble);
        gboolean holds_data = is_data(grid, preamble, TRUE);
        if (holds_data && first_data < 0)
            first_data = preamble;
        if (holds_data && !is_note(grid, row))
            break;
        if (!holds_data && row->numbers > 0 && is_data(grid, preamble, FALSE)) {
            *rows = (HeaderRows){grid, row, .first = preamble + 1};
            return;
        }
    }
    find_header(rows, MIN(preamble, count - 1));
    if (rows->header)
        return;
    /* Notes with a number in them stand above a body that has no names. */
    gboolean is_unnamed = preamble < count && grid_row(grid, preamble)->count > 2 &&
                          grid_cell(grid, grid_row(grid, preamble), 0)->kind == CELL_NUMBER &&
                          grid_row(grid, preamble)->after_break;
    rows->first = is_unnamed ? preamble : first_data < 0 ? count : first_data;
}

static void find_end(HeaderRows *rows)
{
    const Grid *grid = rows->grid;
    int end = (int)grid->rows->len;
    for (; end > rows->first; end--) {
        const GridRow *row = grid_row(grid, end - 1);
        gboolean is_total = FALSE;
        for (int k = 0; k < row->count; k++)
            is_total |= grid_cell(grid, row, k)->kind != CELL_NUMBER &&
                        keyword_is_total(grid_cell(grid, row, k)->text);
        gboolean is_footnote = !is_data(grid, end - 1, FALSE) && line_is_title(row->line) &&
                               (row->after_break || (row->count == 1 && end - 1 > rows->first &&
                                                     grid_row(grid, end - 2)->count > 2));
        if (!is_footnote && !(is_total && end - 1 > rows->first))
            break;
    }
    rows->end = end;
}

static gboolean is_prose(const HeaderRows *rows, const GridRow *row)
{
    const Grid *grid = rows->grid;
    if (row == rows->header || row->is_comment || grid->is_named_table || line_is_title(row->line))
        return TRUE;
    const Cell *first = grid_cell(grid, row, 0);
    gboolean has_cells = grid->separator != SEPARATOR_BLANKS && row->count > 1;
    return (rows->header && has_cells) || (first->kind == CELL_WORD && has_cells &&
                                           is_note(grid, row) && span_size(first->text) > 2);
}

gboolean header_rows_find(HeaderRows *rows, const Grid *grid)
{
    *rows = (HeaderRows){grid};
    find_start(rows);
    /* A row of units may follow a header that has numbers in it. */
    while (rows->header && rows->first + 1 < (int)grid->rows->len &&
           grid_row(grid, rows->first)->numbers == 0 && grid_row(grid, rows->first)->count > 1 &&
           rows->first < MOST_PREAMBLE)
        rows->first++;
    find_end(rows);
    for (int index = 0; index < rows->first; index++)
        if (!is_prose(rows, grid_row(grid, index)))
            return FALSE;
    gboolean has_names = TRUE;
    for (int index = rows->first; index < rows->end; index++) {
        const GridRow *row = grid_row(grid, index);
        const Cell *first = grid_cell(grid, row, 0);
        rows->width = MAX(rows->width, grid_width(grid, row));
        has_names &= first->column == 0 &&
                     (first->kind != CELL_NUMBER || cell_count(first) == index - rows->first ||
                      cell_count(first) == index - rows->first + 1);
    }
    if (rows->header) {
        HeadingKind corner = cell_heading(grid_cell(grid, rows->header, 0)).kind;
        int own_width = grid_width(grid, rows->header);
        rows->shift =
            has_names && own_width == rows->width - 1 && rows->header->count == own_width &&
            corner != HEADING_NAMES && corner != HEADING_POWERS && corner != HEADING_COUNTER &&
            (rows->end - rows->first > 1 ||
             grid_cell(grid, grid_row(grid, rows->first), 0)->kind != CELL_NUMBER) &&
            (corner == HEADING_POWER || corner == HEADING_INDEXED || corner == HEADING_POSITION ||
             grid->separator == SEPARATOR_BLANKS || grid_cell(grid, rows->header, 0)->is_quoted);
        rows->width = MAX(rows->width, own_width);
    }
    return rows->first < rows->end;
}

gboolean grid_is_only_header(const Grid *grid)
{
    const GridRow *row = grid_row(grid, 0);
    return grid->rows->len == 1 && row->count > 1 &&
           header_score(grid, row, grid_width(grid, row)) > 2;
}

void header_rows_report(const HeaderRows *rows)
{
    const Grid *grid = rows->grid;
    for (int index = 0; index < (int)grid->rows->len; index++) {
        const GridRow *row = grid_row(grid, index);
        if ((index < rows->first || index >= rows->end) && row != rows->header && !row->is_comment)
            source_assume_title(grid->source, row->line.start);
    }
}
