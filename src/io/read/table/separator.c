/* Counts the candidates for a separator over the first lines that hold numbers. */
#include "config.h"

#include "io/read/table/separator.h"

#include "io/read/keywords.h"
#include "io/read/printout/comment.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* In the order of preference. */
static const char candidates[] = "\t;|&, ";

enum {
    CANDIDATES = sizeof candidates - 1,
    COMMA = CANDIDATES - 2,
    BLANKS = CANDIDATES - 1,
    LONGEST_ERROR = 12, /* of a spreadsheet, such as #DIV/0! */
    LONGEST_NAME = 200,
    SAMPLE_LINES = 20000,
    SAMPLE_BYTES = 1 << 20,
};

typedef struct {
    int lines;                     /* with a number */
    int before_number[CANDIDATES]; /* lines in which it stands before a number */
    int anywhere[CANDIDATES];
    gboolean has_gap;     /* only blanks between two numbers */
    gboolean has_loose;   /* a comma that cannot be a decimal mark */
    gboolean has_point;   /* a decimal point */
    gboolean has_several; /* commas in one line */
    gboolean has_zero;    /* 0,5 or 1,05, which are hardly two numbers */
    Span first_comma;
} Census;

/* #N/A and a lone # are cells. So is a mark within a cell, as in "run #2,1,4,3". */
static gboolean is_in_cell(Span line, const char *mark, char separator)
{
    if (mark > line.start && mark[-1] != ' ' && (mark[-1] != '\t' || separator == '\t'))
        return TRUE;
    Span word = {mark, mark};
    while (word.end < line.end && span_size(word) < LONGEST_ERROR && !strchr(candidates, *word.end))
        word.end++;
    if (span_size(word) > 2 && (keyword_is_missing_value(word) || span_equal(word, "####")))
        return TRUE;
    if (separator == SEPARATOR_BLANKS)
        return FALSE;
    const char *cut = memrchr(mark - MIN(mark - line.start, LONGEST_NAME), separator,
                              MIN(mark - line.start, LONGEST_NAME));
    Span before = span_trim((Span){cut ? cut + 1 : line.start, mark});
    if (span_size(before) > 0 && span_size(before) < LONGEST_NAME &&
        g_unichar_isalpha(g_utf8_get_char(before.start)))
        return g_ascii_isdigit(mark[1]) || (!cut && memchr(mark, separator, line.end - mark));
    return span_size(word) == 1 && word.end < line.end && *word.end == separator;
}

const char *separator_comment(Span line, char separator)
{
    gboolean is_quoted = FALSE;
    if (!span_has_any(line, "#%/"))
        return line.end;
    for (const char *at = line.start; at < line.end; at++) {
        is_quoted ^= *at == '"';
        if ((*at == '#' || *at == '%' || (*at == '/' && at[1] == '/')) && !is_quoted &&
            !is_in_cell(line, at, separator) && comment_at(line, at).whole.start)
            return at;
    }
    return line.end;
}

static gboolean begins_number(const char *at, const char *end)
{
    for (int skipped = 0; at < end && skipped < 32; at = g_utf8_next_char(at), skipped++) {
        gunichar c = character_fold(g_utf8_get_char(at));
        if (c >= 128 || !strchr(" \t\"$(+-.", (int)c))
            return c < 128 && g_ascii_isdigit(c);
    }
    return FALSE;
}

static void count_comma(Census *census, Span line, const char *at)
{
    gboolean tight =
        at > line.start && g_ascii_isdigit(at[-1]) && at + 1 < line.end && g_ascii_isdigit(at[1]);
    census->has_loose |= !tight;
    if (tight)
        census->has_zero |= (at[1] == '0' && at + 2 < line.end && g_ascii_isdigit(at[2])) ||
                            (at[-1] == '0' && at - line.start == 2 && *line.start == '-');
    if (!census->first_comma.start)
        census->first_comma = line;
}

static void count_line(Census *census, Span line)
{
    gboolean seen[CANDIDATES] = {0}, quoted = FALSE, is_title = line_is_title(line);
    int commas = 0;
    char previous = 0; /* that is not blank */
    for (const char *at = line.start; at < line.end; at++) {
        const char *candidate = (quoted ^= *at == '"') ? NULL : strchr(candidates, *at);
        gboolean pads = g_ascii_isspace(*at) && (!previous || strchr(",;|&", previous));
        if (candidate && !pads) {
            gboolean before_number = !is_title && begins_number(at + 1, line.end);
            census->anywhere[candidate - candidates]++;
            seen[candidate - candidates] |= before_number;
            census->has_gap |= before_number && *at == ' ' && at[1] != ' ' && at[1] != '\t' &&
                               at[-1] != '\t' && g_ascii_isdigit(previous) &&
                               !(strchr("+-", at[1]) && at[2] == ' ');
            if (*at == ',' && !is_title) {
                count_comma(census, line, at);
                commas++;
            }
        }
        census->has_point |= *at == '.' && !is_title;
        previous = g_ascii_isspace(*at) ? previous : *at;
    }
    census->has_several |= commas > 1;
    census->lines += !is_title && begins_number(line.start, line.end);
    for (int k = 0; k < CANDIDATES; k++)
        census->before_number[k] += seen[k];
}

/* A line, or several if it begins with a quoted name that holds line ends. */
static Span record_at(const char *start, const char *end)
{
    const char *at = start;
    while (at < end && *at == '"') {
        const char *close = memchr(at + 1, '"', end - at - 1);
        at = close ? close + 1 : start;
        if (!close)
            break;
    }
    return (Span){start, span_line(at, end).end};
}

static Census take_census(Span text)
{
    Census census = {0};
    const char *at = text.start;
    for (int count = 0; at < text.end && count < SAMPLE_LINES && at - text.start < SAMPLE_BYTES;
         count++) {
        Span line = record_at(at, text.end);
        at = line.end + (line.end < text.end);
        if (span_size(line) > SAMPLE_BYTES)
            line.end = g_utf8_prev_char(line.start + SAMPLE_BYTES);
        /* A line of words before a mark may be a row with a name. */
        const char *comment = separator_comment(line, SEPARATOR_BLANKS);
        line.end = comment == line.start || span_has_any((Span){line.start, comment}, G_CSET_DIGITS)
                       ? comment
                       : line.end;
        count_line(&census, span_trim(line));
    }
    return census;
}

/* Lines such as 1,5 are one column with decimal commas, or two columns of whole numbers. */
static char settle_commas(Source *source, const Census *census)
{
    Decimal decimal = source->options->decimal;
    if (census->has_loose || census->has_point || census->has_several || census->lines < 2)
        return ',';
    gboolean all_have_one = census->before_number[COMMA] == census->lines;
    if (!decimal && !census->has_zero && (census->lines > 2 || !all_have_one)) {
        g_autofree char *quote = span_quote(census->first_comma);
        source_ask(source, census->first_comma, CHOICE_DECIMAL,
                   _("“%s” may be two numbers, or one with a decimal comma"), quote);
        return 0;
    }
    if (decimal == DECIMAL_COMMA || (!decimal && census->has_zero))
        return SEPARATOR_NONE;
    source_use_decimal(source, DECIMAL_POINT, TRUE);
    return ',';
}

char separator_named(Span line)
{
    line.start += span_starts_with(line, "\"");
    return span_starts_with(line, "sep=") && span_size(line) > 4 && span_size(line) < 8 &&
                   strchr(candidates, line.start[4])
               ? line.start[4]
               : 0;
}

char separator_find(Source *source, gboolean is_named_table)
{
    char named = separator_named(span_line(source->text.start, source->text.end));
    if (named)
        return named;
    Census census = take_census(source->text);
    int most = 0;
    for (int k = 0; k < BLANKS; k++)
        most = MAX(most, census.before_number[k]);
    const int *counts = most > 0 ? census.before_number : census.anywhere;
    int best = 0;
    while (best < BLANKS && 2 * counts[best] <= most)
        best++;
    if (most == 0 && census.before_number[BLANKS] > 0 && (census.has_gap || !is_named_table) &&
        candidates[best] != '\t')
        return SEPARATOR_BLANKS;
    if (most == 0 && (census.lines > 1 || best == BLANKS) &&
        !(is_named_table && candidates[best] == '\t'))
        return is_named_table ? ',' : SEPARATOR_BLANKS;
    if (census.has_gap && ((best == COMMA && !census.has_loose && !census.has_point) ||
                           (candidates[best] == '\t' && !is_named_table)))
        return SEPARATOR_BLANKS;
    if (best != COMMA || census.anywhere[COMMA] > census.before_number[COMMA])
        return candidates[best];
    return settle_commas(source, &census);
}
