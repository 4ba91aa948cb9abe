/* Splits a text into statements, and passes over what is not one. */
#include "config.h"

#include "io/statements.h"

#include "io/expression.h"
#include "io/label.h"
#include "io/printout.h"
#include "io/prose.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    Parser parser;
    GPtrArray *statements;
    gboolean skips_prose;
    int ordinal;           /* of the last item of an enumeration */
    int command;           /* the index of the statement that a prompt has just given, or -1 */
    gboolean is_adjacent;  /* the last statement ended at the line end before this one */
    const char *no_ending; /* no statement of Maple's ends before this */
} Text;

static void statement_free(Statement *statement)
{
    g_free(statement->name);
    value_free(statement->value);
    g_free(statement);
}

static Statement *last_statement(const Text *text)
{
    guint count = text->statements->len;
    return count > 0 ? g_ptr_array_index(text->statements, count - 1) : NULL;
}

/* Whether a semicolon or a colon comes before the next assignment, so that lines run on. */
static gboolean has_terminator(Text *text, const char *at)
{
    const char *end = text->parser.lexer.text.end;
    if (at < text->no_ending)
        return FALSE;
    for (; at < end && *at != ';' && *at != ':' && *at != '='; at++)
        if (*at == '#')
            at = span_line(at, end).end - 1;
    text->no_ending = at;
    return at < end && *at != '=' && !span_starts_with((Span){at, end}, ":=");
}

/* "… = 0" makes an equation of it, and "(x - 1)(x + 1) = x^2 - 1" says it twice. */
static gboolean parse_equation(Parser *parser, const Value *left)
{
    Span equals = parser->token.span;
    if (!left->variable || !parser_accept(parser, '='))
        return TRUE;
    parser_accept(parser, '=');
    g_auto(WidePoly) right = {0};
    if (!parse_sum(parser, &right))
        return FALSE;
    g_autoptr(Poly) rounded = wide_poly_round(&right);
    return rounded->degree < 0 || poly_equal(rounded, left->poly) ||
           source_fail(parser->source, equals, _("the right side of an equation must be 0"));
}

static gboolean is_separator(int kind)
{
    return kind == TOKEN_NEWLINE || kind == TOKEN_BREAK || kind == ';' || kind == ',' ||
           kind == ':' || kind == '.';
}

static gboolean parse_ending(Parser *parser)
{
    if (expression_at_equation_number(parser))
        for (int k = 0; k < 3; k++)
            parser_advance(parser);
    int kind = parser->token.kind;
    gboolean is_and = span_is_exactly_one_of(span_of(parser->token.name), "and und");
    if (is_and)
        parser_advance(parser);
    /* A full stop ends a sentence, but a point or a colon with more behind it is no separator. */
    int next = kind == '.' || kind == ':' ? parser_peek(parser).kind : TOKEN_END;
    gboolean is_last = next == TOKEN_END || next == TOKEN_NEWLINE || next == TOKEN_BREAK ||
                       (kind == ':' && next == TOKEN_NAME);
    return is_and || kind == TOKEN_END || (is_separator(kind) && is_last) ||
           parser_fail_unexpected(parser);
}

static int lowest_power(const Poly *p)
{
    int power = 0;
    while (power < p->degree && p->coefficient[power] == 0)
        power++;
    return power;
}

/* A sum that is broken before a sign. A minus could also begin a polynomial, so it continues one
 * only if the powers go on where they left off. */
static gboolean continues(const Value *before, const Value *rest, gunichar sign)
{
    if (!before->variable || !before->is_bare || !rest->poly || rest->poly->degree < 0 ||
        (rest->variable && !g_str_equal(before->variable, rest->variable)))
        return FALSE;
    return sign == '+' || rest->poly->degree < lowest_power(before->poly) ||
           lowest_power(rest->poly) > before->poly->degree;
}

/* FALSE, with nothing consumed, if the line is a statement of its own. */
static gboolean parse_continuation(Text *text)
{
    Parser ahead = text->parser;
    Statement *last = last_statement(text);
    int sign = ahead.token.kind;
    if (!text->is_adjacent || !last || !last->value->variable || (sign != '+' && sign != '-'))
        return FALSE;
    const char *start = ahead.token.span.start;
    gboolean is_spaced = parser_peek(&ahead).gap > 0;
    g_auto(WidePoly) sum = {0};
    parser_set_comma(&ahead, COMMA_DECIMAL);
    g_strlcpy(ahead.variable, last->value->variable, sizeof ahead.variable);
    ahead.has_variable = FALSE;
    ahead.decimal_comma = (Span){0};
    gboolean parsed =
        (is_spaced || !printout_is_next(&text->parser) ||
         parser_peek(&ahead).span.end == span_trim(span_line(start, ahead.lexer.text.end)).end) &&
        parse_sum(&ahead, &sum) && parse_equation(&ahead, last->value) && parse_ending(&ahead);
    source_recover(ahead.source);
    g_autoptr(Poly) rest = wide_poly_round(&sum);
    if (!parsed || ahead.source->failure.cause ||
        (ahead.decimal_comma.start && !ahead.comma_is_sure) ||
        !continues(last->value, &(Value){.poly = rest}, is_spaced ? sign : '-') ||
        !source_spend(ahead.source, ahead.token.span, last->value->poly->degree + rest->degree))
        return FALSE;
    g_autoptr(Poly) whole = poly_add_multiple(last->value->poly, 1, rest);
    if (!poly_is_finite(whole))
        return FALSE;
    source_assume(ahead.source, CHOICE_NONE, _("Line %d was taken to continue the line before it."),
                  source_line(ahead.source, start));
    poly_unref(last->value->poly);
    last->value->poly = g_steal_pointer(&whole);
    last->value->place.end = ahead.consumed;
    text->parser = ahead;
    return TRUE;
}

static int length_of(const Value *value)
{
    return value->poly      ? value->poly->degree + 1
           : value->numbers ? (int)value->numbers->len
                            : -(int)value->members->len;
}

/* After a command, a session prints its value again, often with fewer digits. */
static gboolean is_echo(const Text *text, const Statement *statement)
{
    if (text->command < 0)
        return FALSE;
    const Statement *command = g_ptr_array_index(text->statements, text->command);
    return length_of(command->value) == length_of(statement->value) &&
           (!statement->name || g_str_equal(statement->name, "ans") ||
            g_strcmp0(command->name, statement->name) == 0);
}

static Value *parse_labelled(Text *text, const Label *label, gboolean begins_line)
{
    Parser *parser = &text->parser;
    if (label->name) {
        parser->joins_lines = label->is_maple && has_terminator(text, label->end);
        parser_seek(parser, label->end);
        for (begins_line = FALSE;
             parser->token.kind == TOKEN_NEWLINE || parser->token.kind == TOKEN_BREAK;
             parser_advance(parser))
            begins_line |= parser->token.kind == TOKEN_NEWLINE;
    }
    if (begins_line && printout_is_next(parser))
        return parse_printout(parser);
    g_autoptr(Value) value = parse_statement_value(parser, label->variable);
    return value && parse_equation(parser, value) ? g_steal_pointer(&value) : NULL;
}

static gboolean parse_statement(Text *text, gboolean begins_line, gboolean is_command)
{
    Parser *parser = &text->parser;
    const char *start = parser->token.span.start;
    g_auto(Label) label = label_read((Span){start, parser->lexer.text.end});
    /* "Example:" may head a line with a label of its own. */
    while (label.is_prose) {
        parser_seek(parser, label.end);
        while (parser->token.kind == TOKEN_NEWLINE || parser->token.kind == TOKEN_BREAK)
            parser_advance(parser);
        g_auto(Label) inner = label_read((Span){parser->token.span.start, parser->lexer.text.end});
        if (!inner.name || inner.is_prose)
            break;
        label_clear(&label);
        label = inner;
        inner.name = NULL;
    }
    g_autoptr(Value) value = parse_labelled(text, &label, begins_line);
    parser->joins_lines = FALSE;
    if (!value || !parse_ending(parser))
        return FALSE;

    gboolean is_number = value->is_bare && value->numbers && value->numbers->len == 1;
    if (is_number) {
        value->poly = poly_new_complex((double complex *)value->numbers->data, 1);
        g_clear_pointer(&value->numbers, g_array_unref);
    }
    Statement statement = {label.name, value, is_number && label.name && !*label.variable};
    if (!is_command && is_echo(text, &statement)) {
        source_assume_title(parser->source, start);
        text->command = -1;
        return TRUE;
    }
    if (*label.key)
        g_hash_table_insert(parser->names, g_strdup(label.key), value);
    text->command = is_command && parser->token.kind != ';' ? (int)text->statements->len : -1;
    g_ptr_array_add(text->statements, g_memdup2(&statement, sizeof statement));
    label.name = NULL;
    value = NULL;
    return source_check_count(parser->source, statement.value->place, text->statements->len);
}

static gboolean is_rule(Span line)
{
    for (const char *at = line.start; at < line.end; at++)
        if (!strchr("-=_* ", *at))
            return FALSE;
    return span_size(line) >= 3;
}

/* Whether the next line that is not blank has no prompt, and so is the output of a command. */
static gboolean has_output(Span rest)
{
    gboolean is_command;
    while (rest.start < rest.end && g_ascii_isspace(*rest.start))
        rest.start++;
    label_skip_prompt(span_line(rest.start, rest.end), &is_command);
    return span_size(rest) > 0 && !is_command;
}

/* After a failure in `line`: goes on behind it if it was never meant as a polynomial. */
static gboolean skip_prose(Text *text, Span line, gboolean is_command)
{
    Parser *parser = &text->parser;
    Source *source = parser->source;
    gboolean is_evaluated = is_command && !span_starts_with(line, "> ") && line.end[-1] != ';' &&
                            has_output((Span){line.end, parser->lexer.text.end});
    gboolean is_command_line;
    Span bare = span_trim((Span){label_skip_prompt(line, &is_command_line), line.end});
    if (!text->skips_prose || source->failure.choice ||
        !(is_evaluated || is_rule(bare) || prose_is_title(bare) || label_is_preamble(bare)) ||
        !source_recover(source) ||
        !source_spend(source, line, 8 * MAX(parser->lexer.at - line.start, 0)))
        return FALSE;
    source_assume_title(source, line.start);
    parser->depth = 0;
    parser->splits = parser->joins_lines = FALSE;
    parser_seek(parser, line.end);
    return TRUE;
}

static const char *skip_ordinal(Text *text, Span line)
{
    Span whole = text->parser.lexer.text;
    const char *rest = text->skips_prose ? label_skip_ordinal(line, text->ordinal + 1) : NULL;
    if (rest && text->ordinal == 0) { /* "1." is an item only if "2." follows */
        Span next = span_trim((Span){line.end, whole.end});
        if (!label_skip_ordinal(span_line(next.start, next.end), 2))
            return line.start;
        source_assume(text->parser.source, CHOICE_NONE,
                      _("The numbers that count the lines were skipped."));
    }
    text->ordinal += rest != NULL;
    return rest ? rest : line.start;
}

static gboolean parse_line(Text *text)
{
    Parser *parser = &text->parser;
    Span line = span_trim(span_line(parser->token.span.start, parser->lexer.text.end));
    gboolean is_command;
    const char *start = label_skip_prompt(line, &is_command);
    start = start == line.start ? skip_ordinal(text, line) : start;
    if (start != line.start)
        parser_seek(parser, start);
    else if (parse_continuation(text))
        return TRUE;

    guint count = text->statements->len;
    for (gboolean first = TRUE;; first = FALSE) {
        while (parser->token.kind != TOKEN_NEWLINE && is_separator(parser->token.kind) &&
               (!first || parser->token.kind == TOKEN_BREAK || parser->token.kind == ','))
            parser_advance(parser);
        if (parser->token.kind == TOKEN_NEWLINE || parser->token.kind == TOKEN_END)
            return TRUE;
        if (!parse_statement(text, first && !is_command, is_command))
            return text->statements->len == count && skip_prose(text, line, is_command);
    }
}

GPtrArray *statements_read(Source *source, Span span, gboolean skips_prose)
{
    g_autoptr(GPtrArray) statements =
        g_ptr_array_new_with_free_func((GDestroyNotify)statement_free);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Text text = {.statements = statements, .skips_prose = skips_prose, .command = -1};
    Parser *parser = &text.parser;
    parser_begin(parser, source, span);
    parser->names = names;
    for (parser_skip_newlines(parser); parser->token.kind != TOKEN_END;
         parser_skip_newlines(parser)) {
        if (!parse_line(&text) || source->failure.cause)
            return NULL;
        const Statement *last = last_statement(&text);
        text.is_adjacent = last && last->value->place.end == parser->consumed &&
                           parser->token.kind == TOKEN_NEWLINE;
    }
    return g_steal_pointer(&statements);
}
