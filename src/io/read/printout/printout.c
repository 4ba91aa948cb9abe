/* Puts a printed array together again. */
#include "config.h"

#include "io/read/printout/printout.h"

#include "io/base/pattern.h"
#include "io/read/expression/list.h"

#include <glib/gi18n-lib.h>

static gboolean is_scale(Span line)
{
    static Pattern scale = {"^1(\\.0*)?[eE][-+]?\\d+ *\\*$"};
    line = span_trim(line);
    return span_size(line) > 0 && line.end[-1] == '*' && pattern_matches(&scale, line);
}

static gboolean is_columns(Span line)
{
    static Pattern columns = {"^ *Columns? +\\d{1,6}( +(through|and|to) +\\d{1,6})?:? *$"};
    line = span_trim(line);
    return span_starts_with(line, "Column") && pattern_matches(&columns, line);
}

gboolean printout_is_heading(Span line)
{
    return is_scale(line) || is_columns(line);
}

/* Headings are short, and a statement may be one of thousands on its line. */
static Span next_line(const Parser *parser)
{
    const char *start = parser->token.span.start, *end = start;
    for (int count = 0; end < parser->lexer.text.end && *end != '\n' && count < 64; count++)
        end = g_utf8_next_char(end);
    return (Span){start, end};
}

static gboolean at_numbers(Parser *parser)
{
    int kind = parser->token.kind;
    return kind != TOKEN_END && kind != TOKEN_NEWLINE && kind != TOKEN_BREAK &&
           kind != TOKEN_NAME && !is_scale(next_line(parser)) && !parse_is_at_compound(parser) &&
           !(kind == '-' && parser_peek(parser).kind == '-') && kind != '>' &&
           !span_has_any(next_line(parser), "[") && list_is_bare_next(parser);
}

gboolean printout_is_next(Parser *parser, gboolean begins_line)
{
    return printout_is_heading(next_line(parser)) || (begins_line && at_numbers(parser));
}

typedef struct {
    Parser *parser;
    Value *rows;
    double scale;
    guint width; /* of the blocks so far; 0 when there are no headings */
} Printout;

static void skip_heading(Parser *parser, Span heading)
{
    parser_seek(parser, heading.end);
    parser_skip_newlines(parser);
}

static gboolean parse_scale(Printout *printout)
{
    Parser *parser = printout->parser;
    Span line = next_line(parser);
    if (!is_scale(line))
        return TRUE;
    g_autofree char *quote = span_quote(parser->token.span);
    source_assume(parser->source, CHOICE_NONE,
                  _("The printed numbers were multiplied by %s; they may have lost digits."),
                  quote);
    printout->scale = parser->token.value;
    if (parser->token.value > G_MAXDOUBLE)
        return source_fail_range(parser->source, parser->token.span);
    skip_heading(parser, line);
    return TRUE;
}

/* May take over the line, which is row `index` of its block. `width` is 0 without a heading. */
static gboolean add_line(Printout *printout, Value **owned, guint index, guint width)
{
    Source *source = printout->parser->source;
    GPtrArray *rows = printout->rows->members;
    Value *line = *owned;

    if (width > 0 && (!line->numbers || line->numbers->len != width ||
                      (printout->width > 0 && index >= rows->len)))
        return source_fail(source, line->place, _("this line does not fit the heading above it"));
    if (printout->width > 0) {
        g_array_append_vals(value_member(printout->rows, index)->numbers, line->numbers->data,
                            width);
    } else if (line->is_matrix) {
        g_ptr_array_extend_and_steal(rows, g_steal_pointer(&line->members));
    } else if (line->numbers) {
        g_ptr_array_add(rows, g_steal_pointer(owned));
    } else {
        return source_fail_quoting(source, line->place, _("“%s” is not a number"));
    }
    return source_check_count(source, line->place, rows->len);
}

/* Up to an empty line. Stops at the end of its last line. */
static gboolean parse_block(Printout *printout, guint width)
{
    Parser *parser = printout->parser;
    for (guint index = 0;; index++) {
        g_autoptr(Value) line = parse_scaled_list(parser, printout->scale);
        if (!line || !add_line(printout, &line, index, width))
            return FALSE;
        printout->rows->place.end = parser->consumed;
        Parser ahead = *parser;
        if (!parser_accept(&ahead, TOKEN_NEWLINE) || !at_numbers(&ahead))
            return width == 0 || index + 1 == printout->rows->members->len ||
                   source_fail(parser->source, (Span){parser->consumed, parser->consumed},
                               _("this block has fewer rows than the one before it"));
        *parser = ahead;
    }
}

static gboolean parse_columns(Printout *printout)
{
    Parser *parser = printout->parser;
    Span heading = next_line(parser);
    guint first = 0, last = 0;
    for (; parser->token.span.start < heading.end; parser_advance(parser))
        if (parser->token.kind == TOKEN_NUMBER) {
            last = (guint)parser->token.value;
            first = first ? first : last;
        }
    if (first != printout->width + 1 || last < first)
        return source_fail(parser->source, heading, _("column %u should come next"),
                           printout->width + 1);
    skip_heading(parser, heading);
    if (!parse_block(printout, last - first + 1))
        return FALSE;
    printout->width = last;
    return TRUE;
}

/* Whether a heading follows that goes on from the blocks so far. */
static gboolean reach_next_columns(Parser *parser)
{
    Parser ahead = *parser;
    parser_skip_newlines(&ahead);
    if (!is_columns(next_line(&ahead)) || parser_peek(&ahead).value == 1)
        return FALSE;
    *parser = ahead;
    return TRUE;
}

Value *parse_printout(Parser *parser)
{
    g_autoptr(Value) rows = value_new_group(parser->token.span);
    Printout printout = {parser, rows, 1};
    if (!parse_scale(&printout))
        return NULL;
    gboolean has_columns = is_columns(next_line(parser));
    do {
        if (has_columns ? !parse_columns(&printout) : !parse_block(&printout, 0))
            return NULL;
    } while (has_columns && reach_next_columns(parser));
    Value *value = value_from_rows(g_steal_pointer(&rows));
    value->is_bare = TRUE;
    return value;
}
