/* Decides line by line whether a formula goes on. */
#include "config.h"

#include "io/read/printout/continuation.h"

#include "io/read/keywords.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    /* A program breaks a line only when it is about this long. */
    FULL_LINE = 56,
    /* Room for the real and the imaginary part of each term on lines of their own. */
    MOST_LINES = 4 * LIMIT_DEGREE,
};

/* The formula so far. */
typedef struct {
    int lowest, highest; /* of its powers */
    Span line;           /* its last */
    int indentation;     /* of its first line */
    gboolean is_wrapped; /* one of its lines was full */
} Formula;

static int lowest_power(const Poly *p)
{
    int power = 0;
    while (power < p->degree && p->coefficient[power] == 0)
        power++;
    return power;
}

static int indentation_of(const Parser *parser, const char *at)
{
    while (at > parser->lexer.text.start && at[-1] != '\n')
        at--;
    return (int)strspn(at, " \t");
}

/* With its prompt, its label and its indentation. */
static gboolean is_full(const Parser *parser, Span line)
{
    const char *at = line.end;
    while (at > parser->lexer.text.start && at[-1] != '\n' && line.end - at < FULL_LINE)
        at--;
    return line.end - at == FULL_LINE;
}

static gboolean is_gap(Span between)
{
    const char *line_end = memchr(between.start, '\n', span_size(between));
    return line_end && memchr(line_end + 1, '\n', between.end - line_end - 1);
}

/* A minus may also begin a polynomial, so the layout must suggest it and the powers must go on. */
static gboolean minus_goes_on(const Formula *formula, const Parser *at_sign, const Poly *rest)
{
    const char *start = at_sign->token.span.start;
    gboolean was_full = formula->is_wrapped;
    gboolean is_indented = indentation_of(at_sign, start) > formula->indentation;
    gboolean is_spaced = parser_peek(at_sign).gap > 0;
    gboolean is_near = !is_gap((Span){formula->line.end, start});
    gboolean looks_so =
        is_spaced ? is_near || is_indented || (was_full && indentation_of(at_sign, start) > 0)
                  : was_full && (is_indented || (is_near && !span_has_any(formula->line, " ")));
    return looks_so && (rest->degree < formula->lowest || lowest_power(rest) > formula->highest);
}

/* Moves past the line if it goes on with the formula. */
static gboolean line_goes_on(Formula *formula, Parser *parser)
{
    Parser at_sign = *parser;
    int sign = parser->token.kind;
    const char *start = parser->token.span.start;
    Span line = span_trim(span_line(start, parser->lexer.text.end));
    formula->is_wrapped |= is_full(parser, formula->line);
    gboolean is_factor = sign == '(' && formula->line.end[-1] != '.' &&
                         is_full(parser, formula->line) &&
                         indentation_of(parser, start) > formula->indentation;
    if ((!is_factor && sign != '+' && sign != '-' && sign != '*' && sign != '/') ||
        line_is_rule(line))
        return FALSE;
    if (sign == '*' || sign == '/')
        parser_advance(parser);
    parser->has_variable = FALSE;
    parser_set_comma(parser, COMMA_DECIMAL);
    g_autoptr(Value) rest = parse_value(parser);
    if (!rest || !rest->poly)
        return FALSE;
    Span place = parser_span_from(parser, start);
    if ((sign == '+' || sign == '-') && parser_peek(&at_sign).gap == 0 && !parser->has_variable &&
        (span_has_any(place, " \t,") || parser->token.kind == TOKEN_NUMBER ||
         parser->token.kind == ','))
        return FALSE; /* a list */
    if (sign == '-' && (rest->denominator || !minus_goes_on(formula, &at_sign, rest->poly)))
        return FALSE;
    formula->lowest = MIN(formula->lowest, lowest_power(rest->poly));
    formula->highest = MAX(formula->highest, rest->poly->degree);
    formula->line = place;
    return TRUE;
}

const char *continuation_end(const Parser *parser, const Value *first)
{
    if (!first->variable || !first->is_bare || !first->poly)
        return NULL;
    Source *source = parser->source;
    Formula formula = {lowest_power(first->poly), first->poly->degree, first->place,
                       indentation_of(parser, first->place.start)};
    const char *end = NULL;
    int count = 0;
    gint64 stored = source->stored;
    for (Parser ahead = *parser; ahead.token.kind == TOKEN_NEWLINE; end = formula.line.end) {
        parser_skip_newlines(&ahead);
        if (!line_goes_on(&formula, &ahead))
            break;
        source->stored = stored;
        if (++count > MOST_LINES) {
            source_refuse(source, formula.line, READ_ERROR_LIMIT,
                          _("the number of lines of one formula is above the limit of %d"),
                          MOST_LINES);
            break;
        }
    }
    source->stored = stored;
    return source_recover(source) ? end : NULL;
}

const char *continuation_in_math(const Parser *parser)
{
    Span text = parser->lexer.text, rest = {parser->token.span.start, text.end};
    if (parser->consumed - text.start < 2 || memcmp(parser->consumed - 2, "$$", 2) != 0)
        return NULL;
    const char *close = memchr(rest.start, '$', span_size(rest));
    return close && !memmem(rest.start, close - rest.start, "\\\\", 2) ? close : NULL;
}
