/* Splits lines at the separator, minding quotes and comments. */
#include "config.h"

#include "io/read/table/grid.h"

#include "io/base/pattern.h"
#include "io/read/keywords.h"
#include "io/read/printout/printout.h"
#include "io/read/table/separator.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    /* Room for names, headings and padding beyond what the limits allow of coefficients. */
    MOST_COLUMNS = 2 * LIMIT_POLYNOMIALS + 16,
    SPARE_CELLS = 8 * LIMIT_POLYNOMIALS,
    MOST_IDLE_LINES = 1100000, /* a spreadsheet may export all its 1,048,576 rows */
    LONGEST_COMMENT = 1 << 16,
};

void grid_clear(Grid *grid)
{
    g_clear_pointer(&grid->cells, g_array_unref);
    g_clear_pointer(&grid->rows, g_array_unref);
}

const Cell *grid_at(const Grid *grid, const GridRow *row, int column)
{
    for (int index = MIN(column, row->count - 1); index >= 0; index--)
        if (grid_cell(grid, row, index)->column <= column)
            return grid_cell(grid, row, index)->column == column ? grid_cell(grid, row, index)
                                                                 : NULL;
    return NULL;
}

static gboolean is_padding(const Grid *grid, char c)
{
    return c == ' ' || (c == '\t' && grid->separator != '\t');
}

static gboolean ends_cell(const Grid *grid, const char *at)
{
    return at == grid->source->text.end || *at == '\n' || *at == grid->separator ||
           (*at == '\t' && grid->separator == SEPARATOR_BLANKS);
}

/* Past the quoted cell at `start`, which may hold line ends; NULL if it is not one. */
static const char *take_quoted(const Grid *grid, const char *start, Cell *cell)
{
    const char *end = grid->source->text.end, *at = start + 1;
    while ((at = memchr(at, '"', end - at)) && at + 1 < end && at[1] == '"')
        at += 2;
    if (!at)
        return NULL;
    cell->text = (Span){start + 1, at++};
    while (!ends_cell(grid, at) && is_padding(grid, *at))
        at++;
    cell->is_quoted = ends_cell(grid, at);
    return cell->is_quoted ? at : NULL;
}

/* Without the $ and \\ of a LaTeX table. */
static Span strip_latex(Span text)
{
    const char *row_end = memmem(text.start, span_size(text), "\\\\", 2);
    text = span_trim((Span){text.start, row_end ? row_end : text.end});
    if (span_equal(text, "{}"))
        return (Span){text.end, text.end};
    if (span_size(text) > 2 && *text.start == '$' && text.end[-1] == '$')
        text = span_trim((Span){text.start + 1, text.end - 1});
    return text;
}

/* pandas pads a complex number within, as in 4.25+ 8.00j. Returns where the one at `cell` ends. */
static const char *join_imaginary(Span cell, Span line)
{
    if (span_size(cell) < 2 || (cell.end[-1] != '+' && cell.end[-1] != '-') ||
        !g_ascii_isdigit(cell.end[-2]))
        return cell.end;
    const char *digits = cell.end + strspn(cell.end, " "),
               *unit = digits + strspn(digits, G_CSET_DIGITS ".e+-");
    return unit > digits && unit < line.end && *unit == 'j' &&
                   (unit + 1 == line.end || unit[1] == ' ')
               ? unit + 1
               : cell.end;
}

/* Returns where the cell ends. `line` grows if the cell goes beyond it. */
static const char *take_cell(const Grid *grid, const char *at, Span *line, Cell *cell)
{
    while (at < line->end && is_padding(grid, *at))
        at++;
    const char *after = at < line->end && *at == '"' ? take_quoted(grid, at, cell) : NULL;
    if (after) {
        if (after > line->end)
            line->end = span_line(after, grid->source->text.end).end;
        if (*cell->text.start != '\'')
            cell->text = span_trim(cell->text);
        return after;
    }
    after = MIN(line->end,
                at + strcspn(at, (char[]){'\n', grid->separator,
                                          grid->separator == SEPARATOR_BLANKS ? '\t' : 0, 0}));
    if (grid->separator == SEPARATOR_BLANKS)
        after = join_imaginary((Span){at, after}, *line);
    cell->text = span_trim((Span){at, after});
    if (grid->separator == '&' || grid->separator == '|')
        cell->text = strip_latex(cell->text);
    return after;
}

/* Whether the last cell is the 000 of 1 000, or the 05 of 1,05. */
static gboolean continues_number(const Grid *grid, const GridRow *row, Span line)
{
    const Cell *cell = grid_cell(grid, row, row->count - 1);
    const char *start = cell->text.start;
    return row->count > 1 && cell->kind == CELL_NUMBER && start[0] == '0' &&
           g_ascii_isdigit(start[1]) && (start[-1] == ',' || start[-1] == ' ') &&
           cell[-1].kind == CELL_NUMBER && cell[-1].text.end == start - 1 &&
           !span_has_any(cell[-1].text, ".,") && !row->is_comment && !line_is_title(line);
}

/* `line` ends before any comment, and grows with a quoted cell. FALSE if there is too much. */
static gboolean split_line(Grid *grid, Span *line, GridRow *row)
{
    const char *at = line->start;
    for (int column = 0;; column++, at++) {
        for (; at < line->end && *at == grid->separator && *at != SEPARATOR_BLANKS; at++)
            column++;
        Cell cell = {.row = (int)grid->rows->len, .column = column};
        at = take_cell(grid, at, line, &cell);
        if (span_size(cell.text) > 0) {
            if (column > MOST_COLUMNS)
                return grid->is_named_table && source_check_degree(grid->source, cell.text, column);
            cell_classify(&cell);
            g_array_append_val(grid->cells, cell);
            row->count++;
            row->numbers += cell.kind == CELL_NUMBER || cell.kind == CELL_MISSING;
            if (continues_number(grid, row, *line))
                return source_fail_quoting(grid->source, cell.text,
                                           _("“%s” looks like the rest of the number before it"));
            /* In a text this is a sum, and there is no need to see more of it. */
            if (grid->separator == SEPARATOR_BLANKS && !grid->is_named_table && !row->is_comment &&
                span_is_exactly_one_of(cell.text, "+ - −") && !line_is_title(*line))
                return FALSE;
        }
        if (at >= line->end)
            return TRUE;
    }
}

static gboolean is_frame_size(Span line)
{
    static Pattern size = {"^\\[\\d+ rows x \\d+ columns\\]$"};
    return pattern_matches(&size, line);
}

/* Whether the line shows that the whole is a program's text or printout. */
static gboolean is_statement(const Grid *grid, Span line)
{
    if (printout_is_heading(line) || span_starts_with(line, "(*") || span_starts_with(line, "/*") ||
        (span_starts_with(line, "[") && !is_frame_size(line)) ||
        (span_starts_with(line, "{") && !span_starts_with(line, "{} &")) ||
        span_starts_with(line, ">"))
        return TRUE;
    const char *cell_end = memchr(line.start, grid->separator, span_size(line));
    Span first = {line.start, cell_end && grid->separator != ' ' ? cell_end : line.end};
    if (*line.start == '"' && !grid->is_named_table)
        return memmem(line.start, span_size(line), "\" = [", 5) != NULL;
    return !strchr("'\"", *line.start) && span_has_any(first, "=") &&
           (!grid->is_named_table || span_has_any(line, "[^"));
}

/* NumPy writes a header as a comment. */
static void add_comment(Grid *grid, Span words)
{
    words = span_trim((Span){words.start + 1 + (*words.start == '/'), words.end});
    GridRow row = {words, grid->cells->len, .is_comment = TRUE};
    if (span_size(words) > 0 && span_size(words) < LONGEST_COMMENT && !span_has_any(words, "\"") &&
        split_line(grid, &words, &row) && row.count > 0)
        g_array_append_val(grid->rows, row);
}

/* A mark that clings to a name, and then numbers. */
static gboolean looks_like_row(const Grid *grid, Span comment)
{
    const char *cut = memchr(comment.start, grid->separator, span_size(comment));
    if (!cut || grid->separator == SEPARATOR_BLANKS || *comment.start == '/' ||
        comment.start[1] == ' ' || cut == comment.start + 1)
        return FALSE;
    cut += strspn(cut, (char[]){grid->separator, ' ', '"', '(', '+', '-', '.', 0});
    return cut < comment.end &&
           (g_ascii_isdigit(*cut) || span_has_any((Span){cut, comment.end}, "^"));
}

gboolean grid_check_marked_rows(const Grid *grid)
{
    return !grid->marked_row.start ||
           source_fail(grid->source, grid->marked_row,
                       _("this may be a row or a comment; put a name in quotation marks, or a "
                         "blank after a comment's mark"));
}

static gboolean take_comment(Grid *grid, Span comment, gboolean is_whole_line)
{
    if (is_whole_line && !grid->marked_row.start && looks_like_row(grid, comment))
        grid->marked_row = comment;
    source_pass_over(grid->source, comment, PASSED_COMMENT);
    return !span_starts_with(comment, "%{") && !span_starts_with(comment, "#=");
}

gboolean grid_read(Grid *grid, Source *source, TableKind kind)
{
    gboolean is_named = kind != TABLE_UNNAMED, after_break = FALSE, has_numbers = FALSE;
    *grid =
        (Grid){source, is_named, kind == TABLE_SHEET ? '\t' : separator_find(source, is_named),
               g_array_new(FALSE, FALSE, sizeof(Cell)), g_array_new(FALSE, FALSE, sizeof(GridRow))};
    gint64 others = 0, idle = 0;
    Span above = {0}; /* the comment that ends the lines before this one */
    for (const char *at = source->text.start; grid->separator && at < source->text.end;) {
        if (*at == '\n') {
            after_break = TRUE;
            at += strspn(at, "\n");
            continue;
        }
        Span whole = span_line(at, source->text.end);
        Span line = {at, separator_comment(whole, grid->separator)}, trimmed = span_trim(line);
        Span comment = {line.end, whole.end};
        GridRow row = {trimmed, .indent = (int)(trimmed.start - at), .after_break = after_break};
        if (span_size(comment) > 0 && !take_comment(grid, comment, span_size(trimmed) == 0))
            return FALSE;
        if (span_size(trimmed) == 0) {
            above = span_size(comment) > 0 ? comment : above;
        } else if (!line_is_rule(trimmed) && !(at == source->text.start && separator_named(line))) {
            if (is_statement(grid, trimmed))
                return FALSE;
            if (above.start && !has_numbers)
                add_comment(grid, above);
            above.start = NULL;
            row.first = grid->cells->len;
            if (!split_line(grid, &line, &row))
                return FALSE;
        }
        if (row.count > 0)
            g_array_append_val(grid->rows, row);
        after_break = row.count == 0;
        has_numbers |= row.numbers > 0;
        others += row.count - row.numbers;
        if (row.count == 0 && ++idle > MOST_IDLE_LINES)
            return is_named &&
                   source_refuse(source, whole, READ_ERROR_LIMIT,
                                 _("the number of lines without data is above the limit of %d"),
                                 MOST_IDLE_LINES);
        /* At most one cell in three is a name, as in "name, power, coefficient". */
        gint64 cells = MAX((gint64)grid->cells->len, 3 * others);
        if ((others > SPARE_CELLS && !is_named) ||
            !source_check_coefficients(source, trimmed, cells - SPARE_CELLS))
            return FALSE;
        at = MAX(whole.end, line.end);
        at += at < source->text.end;
    }
    return grid->separator && grid->rows->len > 0;
}
