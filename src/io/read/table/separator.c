/* Cuts the beginning of a text at each candidate, and keeps the one that leaves most numbers. */
#include "config.h"

#include "io/read/table/grid.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* In the order of preference. */
static const char candidates[] = "\t;|&, ";

enum {
    SAMPLE_BYTES = 1 << 15
};

/* From the first line that has a digit and is no comment. */
static Span take_sample(Span text)
{
    Span line = {text.start, text.start};
    for (const char *at = text.start; at < text.end; at++) {
        if (*at == '\n')
            continue;
        line = span_line(at, text.end);
        if (!strchr("#%/", *at) && span_has_any(line, G_CSET_DIGITS))
            break;
        at = line.end;
    }
    const char *start = line.start - text.start < SAMPLE_BYTES ? text.start : line.start;
    return (Span){start, text.end - line.start > SAMPLE_BYTES
                             ? g_utf8_prev_char(line.start + SAMPLE_BYTES)
                             : text.end};
}

/* The digits in the numbers of a row that the separator has parted. Words also have blanks between
 * them, so these must part two numbers, with nothing else behind. */
static int row_score(const Grid *grid, const GridRow *row)
{
    int digits = 0, count = 0;
    for (int k = row->count - 1; k >= 0; k--) {
        const Cell *cell = grid_cell(grid, row, k);
        if (!cell_is_data(cell) && grid->separator == SEPARATOR_BLANKS)
            break;
        if (!cell->is_quoted && (span_has_any(cell->text, "\"") ||
                                 span_has_any(cell->text, "[") != span_has_any(cell->text, "]")))
            return 0; /* it has cut through a list or a quotation */
        count += cell_is_data(cell);
        for (const char *at = cell->text.start; cell_is_data(cell) && at < cell->text.end; at++)
            digits += g_ascii_isdigit(*at) || (*at & 0xc0) == 0xc0;
    }
    gboolean is_parted = grid->separator == SEPARATOR_BLANKS
                             ? count > 1
                             : grid_width(grid, row) > 1 || row->line.end[-1] == grid->separator;
    return is_parted && !row->is_comment ? digits : 0;
}

typedef struct {
    int score;
    gboolean keeps_quotes;  /* no cell begins with a quotation mark that it does not close */
    gboolean keeps_numbers; /* and none is like "1 4" */
    gboolean parts_rows;    /* more of them than are lone numbers */
} Trial;

static Trial try_separator(const Grid *grid, Span sample, char separator)
{
    Source own = source_begin(sample, NULL, NULL);
    g_auto(Grid) cut = {&own, sample, grid->is_named, separator};
    grid_cut(&cut);
    source_end(&own, NULL);
    Trial trial = {0, TRUE, TRUE};
    int parted = 0;
    for (int k = 0; k < grid_height(&cut); k++) {
        const GridRow *row = grid_row(&cut, k);
        trial.score += row_score(&cut, row);
        parted += row->count > 1 ? !row->is_comment : -row->data;
    }
    for (guint k = 0; k < cut.cells->len; k++) {
        const Cell *cell = &g_array_index(cut.cells, Cell, k);
        trial.keeps_quotes &= cell->is_quoted || *cell->text.start != '"';
        trial.keeps_numbers &= cell_is_data(cell) || !strchr("+-.0123456789", *cell->text.start);
    }
    trial.parts_rows = parted > 0;
    return trial;
}

static char find_separator(const Grid *grid)
{
    Span sample = take_sample(grid->text);
    char found = 0, first = 0;
    Trial best = {0};
    for (const char *candidate = candidates; *candidate; candidate++) {
        gboolean is_blank = *candidate == SEPARATOR_BLANKS;
        if (!memchr(sample.start, *candidate, span_size(sample)) ||
            (is_blank && best.keeps_numbers))
            continue;
        Trial trial = try_separator(grid, sample, *candidate);
        if (trial.score > 0 && (trial.keeps_quotes == best.keeps_quotes ? trial.score > best.score
                                                                        : trial.keeps_quotes)) {
            best = trial;
            found = *candidate;
        }
        if (!first && trial.parts_rows && !(is_blank && grid->is_named))
            first = *candidate;
    }
    /* Formulas and single columns leave no such numbers. */
    return found ? found : first ? first : grid->is_named ? ',' : SEPARATOR_BLANKS;
}

static gboolean is_whole(const Cell *cell)
{
    return cell->is_plain && !cell->is_quoted && !span_has_any(cell->text, ".");
}

/* Lines such as 1,5 are two columns of whole numbers, or one with decimal commas. */
static gboolean settle_commas(Grid *grid)
{
    const GridRow *first_pair = NULL;
    int lines = 0, pairs = 0;
    gboolean has_zero = FALSE; /* -0,5 or 1,05, which are hardly two numbers */
    for (int k = 0; k < grid_height(grid); k++) {
        const GridRow *row = grid_row(grid, k);
        const Cell *left = grid_cell(grid, row, 0), *right = left + 1;
        if (row->is_comment || (row->data == 0 && row->count == 1))
            continue;
        if (!is_whole(left) || grid_width(grid, row) != row->count || row->line.end[-1] == ',' ||
            (row->count > 1 && (row->count > 2 || right->text.start != left->text.end + 1 ||
                                !is_whole(right) || !g_ascii_isdigit(*right->text.start))))
            return TRUE;
        lines++;
        pairs += row->count == 2;
        first_pair = first_pair || row->count == 1 ? first_pair : row;
        has_zero |=
            row->count == 2 && (span_equal(left->text, "-0") || cell_continues_number(right));
    }
    Decimal decimal = grid->source->options->decimal;
    if (lines < 2 || !first_pair)
        return TRUE;
    if (decimal == DECIMAL_COMMA || (!decimal && has_zero)) {
        grid->separator = SEPARATOR_NONE;
        return grid_cut(grid);
    }
    if (!decimal && (lines > 2 || pairs < lines)) {
        g_autofree char *quote = span_quote(first_pair->line);
        return source_ask(grid->source, first_pair->line, CHOICE_DECIMAL,
                          _("“%s” may be two numbers, or one with a decimal comma"), quote);
    }
    source_use_decimal(grid->source, DECIMAL_POINT, TRUE);
    return TRUE;
}

gboolean grid_cut_by_trial(Grid *grid)
{
    /* Excel's first line "sep=;" names it. */
    Span line = span_line(grid->text.start, grid->text.end);
    line.start += span_starts_with(line, "\"");
    if (span_starts_with(line, "sep=") && span_size(line) > 4 && span_size(line) < 8 &&
        strchr(candidates, line.start[4])) {
        grid->separator = line.start[4];
        grid->text.start = line.end;
        return grid_cut(grid);
    }
    grid->separator = find_separator(grid);
    return grid_cut(grid) && (grid->separator != ',' || settle_commas(grid));
}
