/* Gives each line of a table its part in the grammar. */
#include "config.h"

#include "io/read/table/header-rows.h"

#include "io/read/table/labels.h"
#include "io/read/table/separator.h"
#include "io/read/table/totals.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    MOST_PREAMBLE = 200 /* lines above the body; no export has more */
};

typedef enum {
    LINE_WORDS,  /* a title, a header or units */
    LINE_NOTE,   /* "Samples, 3", which may also be a row */
    LINE_LABELS, /* a header with numbers in it */
    LINE_ROW,
} LineKind;

void table_rows_clear(TableRows *rows)
{
    g_clear_pointer(&rows->body, g_ptr_array_unref);
}

/* x^2, x, 1 */
static gboolean is_power_header(const Grid *grid, const GridRow *row)
{
    for (int k = 0; row->numbers == 1 && k + 1 < row->count; k++) {
        const Cell *left = grid_cell(grid, row, k), *right = left + 1;
        Heading a = cell_heading(left), b = cell_heading(right);
        if (a.kind == HEADING_POWER && b.kind == HEADING_POWER && a.number + b.number == 1 &&
            (left->kind == CELL_NUMBER || right->kind == CELL_NUMBER))
            return row->count > 2 ||
                   span_is_exactly_one_of(a.number ? left->text : right->text, "x s z");
    }
    return FALSE;
}

/* Whether the first cell of `row` has no label in `header`. Between blanks that shows only in where
 * the two stand on their lines. */
static gboolean leaves_out_first(const Grid *grid, const GridRow *header, const GridRow *row)
{
    const Cell *label = grid_cell(grid, header, 0), *first = grid_cell(grid, row, 0);
    if (grid->separator != SEPARATOR_BLANKS)
        return first->column < label->column;
    return row->count == header->count + 1 &&
           header->indent >= row->indent + span_size(first->text);
}

static int first_count(const Grid *grid, int index)
{
    return index < grid_height(grid) ? cell_count(grid_cell(grid, grid_row(grid, index), 0)) : -1;
}

/* "power, 2, 1, 0", or the 0, 1, 2 that pandas puts over columns that have no names. */
static gboolean is_numbered_header(const Grid *grid, int index)
{
    const GridRow *row = grid_row(grid, index), *next = row + 1;
    const Cell *corner = grid_cell(grid, row, 0);
    int start = corner->kind != CELL_NUMBER, count = row->count - start;
    if (count < 1 || index + 1 == grid_height(grid) || row->numbers != count)
        return FALSE;
    gboolean rises = cell_count(corner + start) == 0;
    for (int k = 0; k < count; k++)
        if (cell_count(corner + start + k) != (rises ? k : count - 1 - k) ||
            span_has_any(corner[start + k].text, ".,e"))
            return FALSE;
    HeadingKind kind = cell_heading(corner).kind;
    if (start)
        return count > 1 &&
               (kind == HEADING_POWERS || kind == HEADING_NAMES || kind == HEADING_COUNTER);
    const Cell *below = grid_cell(grid, next, 0);
    gboolean has_index = below->kind != CELL_NUMBER || cell_count(below) == 0;
    if (leaves_out_first(grid, row, next))
        return has_index;
    gboolean counts_down = first_count(grid, index + 1) == 1 && first_count(grid, index + 2) == 2 &&
                           !span_has_any(below->text, ".");
    gboolean has_header = index > 0 && row[-1].count == row->count;
    return rises && count > 1 && !counts_down && !has_header && next->count <= count + has_index;
}

static gboolean is_wording(const Grid *grid, const GridRow *row)
{
    for (int k = 0; k < row->count; k++)
        if (!cell_is_wording(grid_cell(grid, row, k)))
            return line_is_title(row->line) &&
                   (row->count == 1 || grid->separator == SEPARATOR_BLANKS);
    return TRUE;
}

static LineKind kind_of(const Grid *grid, int index, gboolean is_above)
{
    const GridRow *row = grid_row(grid, index);
    const Cell *first = grid_cell(grid, row, 0);
    if (row->is_comment || (row->numbers == 0 && is_wording(grid, row)))
        return LINE_WORDS;
    if (is_above && (is_power_header(grid, row) || is_numbered_header(grid, index)))
        return LINE_LABELS;
    /* "Example 2" and "Results, 2024" */
    gboolean is_loose = grid->separator == SEPARATOR_BLANKS ||
                        (!grid->is_named_table && is_above && row->count > 2 * row->numbers);
    if (is_loose && first->kind != CELL_NUMBER && cell_heading(first).kind != HEADING_POWER &&
        line_is_title(row->line))
        return LINE_WORDS;
    return row->count == 2 && row->numbers == 1 && first->kind != CELL_MISSING &&
                   g_unichar_isalpha(g_utf8_get_char(first->text.start))
               ? LINE_NOTE
               : LINE_ROW;
}

/* How much a line of words looks like the header of `width` columns: 0 if it cannot be. */
static int header_score(const Grid *grid, const GridRow *row, int width)
{
    const Cell *corner = grid_cell(grid, row, 0);
    int known = 0, powers = 0, plausible = 0, own_width = grid_width(grid, row);
    /* "Example 2" and "order, ascending" */
    if (row->numbers > 0 || (row->count == 2 && cell_heading(corner + 1).kind == HEADING_OTHER &&
                             order_in_words(row->line) != STATED_NONE))
        return 0;
    for (int k = 0; k < row->count; k++) {
        Heading heading = cell_heading(corner + k);
        known += heading.is_sure;
        powers += heading.kind == HEADING_POWER || heading.kind == HEADING_INDEXED;
        plausible += heading.kind != HEADING_OTHER || cell_is_short_name(corner + k);
    }
    HeadingKind first = cell_heading(corner).kind;
    if (row->is_comment)
        return own_width == width &&
               (first == HEADING_POWERS || first == HEADING_COUNTER || first == HEADING_REAL ||
                (width > 1 && plausible == width && cell_names_polynomial(corner)));
    gboolean fits =
        (own_width == width && row->count >= width - 1) ||
        (own_width == width - 1 && row->count == own_width && width > 2) ||
        (own_width > width && row->count == own_width && known > 0 && first != HEADING_OTHER);
    /* Between blanks, any title may happen to have a word for each column. */
    gboolean is_careful = grid->separator == SEPARATOR_BLANKS ||
                          (grid->separator == ',' && !grid->is_named_table && known == 0 &&
                           memmem(row->line.start, span_size(row->line), ", ", 2));
    if (is_careful && width > 1 && 3 * plausible < 2 * row->count &&
        !(fits &&
          (first == HEADING_POWERS || (first == HEADING_COUNTER && grid->separator == ','))))
        return 0;
    gboolean is_header =
        (powers >= 2 && known > 0) || (fits && (known > 0 || row->count > 1 || width <= 2));
    return is_header ? 2 + 2 * known + (first == HEADING_COUNTER || cell_names_polynomial(corner))
                     : 0;
}

static int width_from(const Grid *grid, int first)
{
    int width = 0;
    for (int k = first; k < MIN(grid_height(grid), first + MOST_PREAMBLE); k++)
        width = MAX(width, grid_row(grid, k)->numbers ? grid_width(grid, grid_row(grid, k)) : 0);
    return width;
}

/* Returns where the body begins. It is at the first row, or at the first note after the header. */
static int find_header(TableRows *rows)
{
    const Grid *grid = rows->grid;
    LineKind kinds[MOST_PREAMBLE];
    int end = 0, first = -1, best = 0;
    for (gboolean has_powers = FALSE; end < MIN(grid_height(grid), MOST_PREAMBLE); end++) {
        const GridRow *row = grid_row(grid, end);
        kinds[end] = kind_of(grid, end, !has_powers);
        if (kinds[end] == LINE_LABELS) {
            rows->header = row;
            for (end++; end + 1 < grid_height(grid) && kind_of(grid, end, FALSE) == LINE_WORDS;)
                end++;
            return end;
        }
        if (kinds[end] == LINE_ROW)
            break;
        for (int k = 0; !row->is_comment && row->count > 1 && k < row->count; k++) {
            Heading heading = cell_heading(grid_cell(grid, row, k));
            has_powers |= heading.kind == HEADING_POWER && heading.is_sure;
        }
    }
    int below = end, width = width_from(grid, end);
    for (int index = end - 1; index >= 0; index--) {
        const GridRow *row = grid_row(grid, index);
        if (kinds[index] == LINE_NOTE)
            width = width_from(grid, below = index);
        gboolean ends_notes = index > 0 && kinds[index - 1] == LINE_NOTE && !row->after_break &&
                              index + 1 < grid_height(grid) && row[1].after_break;
        int score = kinds[index] == LINE_WORDS && width > 0 && !ends_notes
                        ? header_score(grid, row, width)
                        : 0;
        /* Of two that are alike, the second is a row of units, unless a gap parts them. */
        if (score > 0 && 2 * score - row[1].after_break >= best) {
            best = 2 * score - row[1].after_break;
            rows->header = row;
            first = below;
        }
    }
    if (rows->header)
        return first;
    /* Notes stand apart, among other words or above a body that has no names. */
    const GridRow *row = end < grid_height(grid) ? grid_row(grid, end) : NULL;
    return row && row->count > 2 && row->after_break &&
                   (grid_cell(grid, row, 0)->kind == CELL_NUMBER ||
                    (end > 0 && kinds[end - 1] == LINE_WORDS && !row[-1].is_comment))
               ? end
               : below;
}

/* In a text that is not named as a table, words that are no title may be statements. */
static gboolean pass_over_preamble(TableRows *rows, int first)
{
    const Grid *grid = rows->grid;
    for (const GridRow *row = grid_row(grid, 0); row < grid_row(grid, 0) + first; row++) {
        if (row == rows->header || row->is_comment)
            continue;
        const Cell *corner = grid_cell(grid, row, 0);
        gboolean is_units = rows->header && row > rows->header;
        gboolean has_cells = grid->separator != SEPARATOR_BLANKS && row->count > 1;
        if (is_units && row->count == 1 && corner->column == 0 && corner->kind == CELL_WORD &&
            leaves_out_first(grid, rows->header, grid_row(grid, first))) {
            rows->first_label = corner;
            continue;
        }
        if (!grid->is_named_table && !line_is_title(row->line) && !(rows->header && has_cells) &&
            !(has_cells && row->count == 2 && corner->kind == CELL_WORD &&
              span_size(corner->text) > 2))
            return FALSE;
        source_pass_over(grid->source, row->line, is_units ? PASSED_HEADER : PASSED_TITLE);
    }
    return TRUE;
}

/* Returns where the body ends. */
static int pass_over_footer(TableRows *rows, int first)
{
    const Grid *grid = rows->grid;
    int end = grid_height(grid), totals;
    for (; end - 1 > first; end--) {
        const GridRow *row = grid_row(grid, end - 1);
        gboolean is_dtype = memmem(row->line.start, span_size(row->line), "dtype: ", 7) != NULL;
        if (!is_dtype &&
            !(kind_of(grid, end - 1, FALSE) == LINE_WORDS && line_is_title(row->line) &&
              (row->after_break || (row->count == 1 && row[-1].count > 2))))
            break;
        rows->is_series |= is_dtype;
        source_pass_over(grid->source, row->line, PASSED_TITLE);
    }
    for (totals = end; totals - 1 > first && end - totals < MOST_TOTALS &&
                       total_label(grid, grid_row(grid, totals - 1));)
        totals--;
    for (; end > totals && total_agrees(grid, grid_row(grid, end - 1), first, totals); end--)
        source_pass_over(grid->source, grid_row(grid, end - 1)->line, PASSED_TOTAL);
    for (int index = totals; index < end; index++) {
        g_autofree char *name = span_quote(total_label(grid, grid_row(grid, index))->text);
        source_warn(grid->source, _("The row “%s” does not sum up the others, and was read."),
                    name);
    }
    return end;
}

/* Whether a line is one number: the degree or the length of the row below it, or else `count`. */
static gboolean is_size(const GridRow *row, const Grid *grid, int count)
{
    int size = row->count == 1 && row[1].numbers > 1 ? cell_count(grid_cell(grid, row, 0)) : -1;
    return size > 0 && (size == row[1].numbers || size == row[1].numbers - 1 || size == count);
}

/* A size stands above each row, or above all. Anywhere else it is a constant polynomial. */
static void gather_body(TableRows *rows, int first, int end)
{
    const Grid *grid = rows->grid;
    gboolean is_open = !rows->header && grid->source->options->layout != LAYOUT_COLUMNS;
    gboolean has_first =
        is_open && end - first > 1 && is_size(grid_row(grid, first), grid, end - first - 1);
    gboolean has_each = has_first && (end - first) % 2 == 0;
    for (int index = first; has_each && index < end; index += 2)
        has_each = is_size(grid_row(grid, index), grid, 0);
    for (int index = first; index < end; index++) {
        const GridRow *row = grid_row(grid, index);
        if (has_each ? (index - first) % 2 == 0 : has_first && index == first)
            source_pass_over(grid->source, row->line, PASSED_SIZE);
        else if (!row->is_comment)
            g_ptr_array_add(rows->body, (gpointer)row);
    }
    const Cell *name = grid_cell(grid, grid_row(grid, first), 0);
    if (is_open && end - first > 1 && grid_row(grid, first + 1)->count > 2 &&
        kind_of(grid, first, FALSE) == LINE_NOTE && line_is_title(name->text) &&
        !span_is_one_of(name->text, "num numerator"))
        source_warn(grid->source,
                    _("Line %d may be a note, but was read as a constant polynomial."),
                    source_line(grid->source, name->text.start));
    if (has_first && end - first == 2)
        source_warn(grid->source, _("Line %d was taken as a size. Write a constant in brackets."),
                    source_line(grid->source, grid_row(grid, first)->line.start));
}

static int shift_of_header(const TableRows *rows)
{
    const Grid *grid = rows->grid;
    const Cell *corner = grid_cell(grid, rows->header, 0);
    HeadingKind kind = cell_heading(corner).kind;
    if (grid_width(grid, rows->header) != rows->width - 1 ||
        rows->header->count != rows->width - 1 || kind == HEADING_NAMES || kind == HEADING_POWERS ||
        kind == HEADING_COUNTER)
        return 0;
    if (leaves_out_first(grid, rows->header, body_row(rows, 0)))
        return 1;
    for (int index = 0; index < body_height(rows); index++) {
        const Cell *first = body_cell(rows, index, 0);
        int count = cell_count(first);
        if (!first || (first->kind == CELL_NUMBER && count != index &&
                       (count != index + 1 || body_height(rows) == 1)))
            return 0;
    }
    return kind == HEADING_POWER || kind == HEADING_INDEXED || kind == HEADING_POSITION ||
           grid->separator == SEPARATOR_BLANKS || corner->is_quoted;
}

/* pandas leaves columns out with "...", or breaks its header with "\" and goes on further down. */
static gboolean check_whole(const Grid *grid)
{
    const GridRow *top = grid_row(grid, 0);
    if (grid->separator != SEPARATOR_BLANKS || grid_height(grid) < 2 || top->indent == 0 ||
        first_count(grid, 1) > 0 || top[1].indent > 0)
        return TRUE;
    for (const Cell *cell = grid_cell(grid, top, 0); cell < grid_cell(grid, top + 1, 0); cell++)
        if (span_is_exactly_one_of(cell->text, "... \\") && top[1].count >= top->count &&
            top[1].count <= top->count + 1)
            return source_fail(grid->source, cell->text,
                               _("the table was cut to fit the screen; save it as CSV, or print it "
                                 "with to_string()"));
    return TRUE;
}

gboolean table_rows_find(TableRows *rows, const Grid *grid)
{
    *rows = (TableRows){grid, .body = g_ptr_array_new()};
    if (!check_whole(grid))
        return FALSE;
    int first = find_header(rows);
    if (first == grid_height(grid)) {
        const GridRow *last = grid_row(grid, first - 1);
        if (grid->is_named_table && grid_check_marked_rows(grid) && first == 1 && last->count > 1 &&
            header_score(grid, last, grid_width(grid, last)) > 3)
            source_fail_empty(grid->source);
        return FALSE;
    }
    if (!pass_over_preamble(rows, first))
        return FALSE;
    gather_body(rows, first, pass_over_footer(rows, first));
    int numbers = 0;
    for (int index = 0; index < body_height(rows); index++) {
        rows->width = MAX(rows->width, grid_width(grid, body_row(rows, index)));
        numbers += body_row(rows, index)->numbers;
    }
    if (rows->header) {
        rows->shift = shift_of_header(rows);
        rows->width = MAX(rows->width, grid_width(grid, rows->header));
    }
    gboolean has_names =
        numbers > 0 && (grid_cell(grid, body_row(rows, 0), 0)->kind != CELL_NUMBER ||
                        cell_heading(column_label(rows, 0)).kind == HEADING_NAMES);
    return numbers > 0 && (!has_names || grid_check_marked_rows(grid));
}
