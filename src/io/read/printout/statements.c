/* Splits a text into statements, and passes over what is not one. */
#include "config.h"

#include "io/read/printout/statements.h"

#include "io/base/pattern.h"
#include "io/read/expression/expression.h"
#include "io/read/keywords.h"
#include "io/read/printout/continuation.h"
#include "io/read/printout/label.h"
#include "io/read/printout/printout.h"
#include "io/read/printout/repeated-value.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    Parser parser;
    GPtrArray *statements;
    gboolean skips_titles;
    gboolean has_titles;
    int ordinal;            /* of the last item of an enumeration */
    RepeatedValue repeated; /* of the last command */
    gboolean is_adjacent;   /* the last statement ended at the line end before this one */
    const char *no_ending;  /* no statement of Maple's ends before this */
} Text;

static void statement_free(Statement *statement)
{
    g_free(statement->name);
    value_free(statement->value);
    g_free(statement);
}

GPtrArray *statement_array_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)statement_free);
}

Statement *statement_array_add(GPtrArray *statements, const char *name, Value *value)
{
    Statement *statement = g_new(Statement, 1);
    *statement = (Statement){g_strdup(name), value};
    g_ptr_array_add(statements, statement);
    return statement;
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
    g_autoptr(Value) right = parse_value(parser);
    if (!right)
        return FALSE;
    return (right->poly && !right->denominator && !left->denominator &&
            (right->poly->degree < 0 || poly_equal(right->poly, left->poly))) ||
           source_fail(parser->source, equals, _("the right side of an equation must be 0"));
}

static gboolean is_separator(const Token *token)
{
    int kind = token->kind;
    return token_is_and(token) || kind == TOKEN_NEWLINE || kind == TOKEN_BREAK || kind == ';' ||
           kind == ',' || kind == ':' || kind == '.';
}

static gboolean parse_ending(Parser *parser)
{
    if (expression_at_equation_number(parser))
        for (int k = 0; k < 3; k++)
            parser_advance(parser);
    int kind = parser->token.kind;

    /* A full stop ends a sentence, but a point or a colon with more behind it is no separator. */
    int next = kind == '.' || kind == ':' ? parser_peek(parser).kind : TOKEN_END;
    gboolean is_last = next == TOKEN_END || next == TOKEN_NEWLINE || next == TOKEN_BREAK ||
                       (kind == ':' && next == TOKEN_NAME);
    return kind == TOKEN_END || (is_separator(&parser->token) && is_last) ||
           parser_fail_unexpected(parser);
}

/* FALSE, with nothing consumed, if the line is a statement of its own. */
static gboolean accept_continuation(Text *text)
{
    Parser ahead = text->parser;
    const char *start = ahead.token.span.start;
    Value *before = text->is_adjacent ? last_statement(text)->value : NULL;
    g_autoptr(Poly) whole = before ? parse_continuation(&ahead, before) : NULL;
    gboolean continues =
        whole && parse_equation(&ahead, &(Value){.poly = whole, .variable = before->variable}) &&
        parse_ending(&ahead);
    if (!source_recover(ahead.source) || !continues)
        return FALSE;
    source_assume(ahead.source, CHOICE_NONE, _("Line %d was taken to continue the line before it."),
                  source_line(ahead.source, start));
    poly_unref(before->poly);
    before->poly = g_steal_pointer(&whole);
    before->place.end = ahead.consumed;
    text->parser = ahead;
    return TRUE;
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
    if (printout_is_next(parser, begins_line))
        return parse_printout(parser);
    g_autoptr(Value) value = parse_statement_value(parser, label->variable);
    return value && parse_equation(parser, value) ? g_steal_pointer(&value) : NULL;
}

/* A name such as F or P1, alone on the line above some numbers. */
static gboolean heads_numbers(const Parser *parser)
{
    static Pattern short_name = {"^[A-DF-HK-WYfghpq]_?\\d*$"};
    Parser ahead = *parser;
    return parser_accept(&ahead, TOKEN_NAME) && parser_accept(&ahead, TOKEN_NEWLINE) &&
           pattern_matches(&short_name, parser->token.span) && printout_is_next(&ahead, TRUE);
}

/* "Example:" may head a line with a label of its own. */
static Label read_label(Parser *parser)
{
    const char *end = parser->lexer.text.end;
    Label label = label_read((Span){parser->token.span.start, end});
    if (!label.name && heads_numbers(parser))
        return (Label){span_copy(parser->token.span), .has_colon = TRUE,
                       .end = parser->token.span.end};
    if (!label.has_colon || !label.name)
        return label;
    parser_seek(parser, label.end);
    while (parser->token.kind == TOKEN_NEWLINE || parser->token.kind == TOKEN_BREAK)
        parser_advance(parser);
    Label inner = label_read((Span){parser->token.span.start, end});
    gboolean is_inner = inner.name && !inner.has_colon;
    label_clear(is_inner ? &label : &inner);
    return is_inner ? inner : label;
}

/* A name by itself asks a session to show its value. */
static gboolean accept_display(Text *text)
{
    Parser *parser = &text->parser;
    const Value *value = g_hash_table_lookup(parser->names, parser->token.name);
    int next = value ? parser_peek(parser).kind : TOKEN_NAME;
    if (next != TOKEN_NEWLINE && next != TOKEN_END && next != ';')
        return FALSE;
    text->repeated = repeated_value_expect(value, parser->token.name);
    parser_advance(parser);
    return TRUE;
}

/* s = tf('s') */
static gboolean declares_variable(const Label *label, const Value *value)
{
    return g_strcmp0(label->key, value->variable) == 0 && value->poly->degree == 1 &&
           value->poly->coefficient[0] == 0 && value->poly->coefficient[1] == 1;
}

/* p = conv(p, q) replaces p, but two printouts of p are two polynomials. */
static void forget_if_updated(Text *text, const Label *label, const Value *value)
{
    const Value *old = g_hash_table_lookup(text->parser.names, label->key);
    Lexer lexer = {value->place, value->place.start};
    Token token = {.kind = TOKEN_NAME};
    while (old && token.kind != TOKEN_END && !g_str_equal(token.name, label->key))
        lexer_next(&lexer, &token);
    if (!old || token.kind == TOKEN_END)
        return;
    guint index = text->statements->len - 1;
    while (((Statement *)g_ptr_array_index(text->statements, index))->value != old)
        index--;
    g_ptr_array_remove_index(text->statements, index);
}

/* Whether it is "n = 3" or "Period: 0.1 s". A lone number becomes a constant. */
static gboolean settle_number(Source *source, const Label *label, Value *value)
{
    static Pattern quantity = {"^[\\d.,]+ [A-Za-z]$"};
    if (!value->is_bare || !value->numbers || value->numbers->len != 1)
        return label->name && label->has_colon && strlen(label->name) > 3 &&
               pattern_matches(&quantity, value->place);
    value->poly = value_to_poly(source, value, ORDER_ASCENDING);
    g_clear_pointer(&value->numbers, g_array_unref);
    return label->name && !*label->variable;
}

static gboolean parse_statement(Text *text, gboolean begins_line, gboolean is_command)
{
    Parser *parser = &text->parser;
    const char *start = parser->token.span.start;
    if (accept_display(text))
        return TRUE;
    g_auto(Label) label = read_label(parser);
    g_autoptr(Value) value = parse_labelled(text, &label, begins_line);
    parser->joins_lines = FALSE;
    if (!value || !parse_ending(parser))
        return FALSE;
    gboolean is_parameter = settle_number(parser->source, &label, value);
    if (is_parameter && !label.has_colon && span_has_any(span_of(label.name), "(["))
        return source_fail(parser->source, span_trim((Span){start, label.end - 1 - label.is_maple}),
                           _("setting one entry of a list is not supported"));

    gboolean is_repeated =
        !is_command && repeated_value_matches(&text->repeated, value, label.name);
    text->repeated = is_command ? repeated_value_expect(value, label.name) : (RepeatedValue){0};
    if (is_repeated || (text->skips_titles && declares_variable(&label, value))) {
        source_assume_title(parser->source, start);
        return TRUE;
    }
    if (*label.key) {
        forget_if_updated(text, &label, value);
        g_hash_table_insert(parser->names, g_strdup(label.key), value);
    }
    Statement statement = {g_steal_pointer(&label.name), g_steal_pointer(&value), is_parameter};
    g_ptr_array_add(text->statements, g_memdup2(&statement, sizeof statement));
    return source_check_count(parser->source, statement.value->place, text->statements->len);
}

static gboolean is_title(Span line)
{
    gboolean states_order =
        !span_has_any(line, G_CSET_DIGITS) && order_in_words(line) != STATED_NONE;
    return !printout_is_heading(line) &&
           (states_order || line_is_rule(line) || line_is_title(line) || label_is_preamble(line));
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
static gboolean skip_title(Text *text, Span line, gboolean is_command)
{
    Parser *parser = &text->parser;
    Source *source = parser->source;
    gboolean is_evaluated = is_command && !span_starts_with(line, "> ") && line.end[-1] != ';' &&
                            has_output((Span){line.end, parser->lexer.text.end});
    gboolean is_command_line;
    Span bare = span_trim((Span){label_skip_prompt(line, &is_command_line), line.end});
    /* A word amid a column of numbers is more likely a bad value than a title. */
    const Statement *last = last_statement(text);
    gboolean interrupts =
        last && !last->name && !text->has_titles && last->value->is_bare &&
        !last->value->variable && !last->value->members &&
        !span_has_any(last->value->place, " \t,;") &&
        source_line(source, line.start) == source_line(source, last->value->place.end) + 1;
    if (!text->skips_titles || source->failure.choice || interrupts ||
        !(is_evaluated || is_title(bare)) || !source_recover(source) ||
        !source_spend(source, line, 8 * MAX(parser->lexer.at - line.start, 0)))
        return FALSE;
    source_assume_title(source, line.start);
    text->has_titles = TRUE;
    parser->depth = 0;
    parser->splits = parser->joins_lines = FALSE;
    parser_seek(parser, line.end);
    return TRUE;
}

static const char *skip_ordinal(Text *text, Span line)
{
    Span whole = text->parser.lexer.text;
    const char *rest = text->skips_titles ? label_skip_ordinal(line, text->ordinal + 1) : NULL;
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
    else if (accept_continuation(text))
        return TRUE;

    guint count = text->statements->len;
    for (gboolean first = TRUE;; first = FALSE) {
        while (parser->token.kind != TOKEN_NEWLINE && is_separator(&parser->token) &&
               !(token_is_and(&parser->token) && parser_peek(parser).kind == '=') &&
               (!first || !strchr(";:.", *parser->token.span.start)))
            parser_advance(parser);
        if (parser->token.kind == TOKEN_NEWLINE || parser->token.kind == TOKEN_END)
            return TRUE;
        if (!parse_statement(text, first && !is_command, is_command))
            return text->statements->len == count && skip_title(text, line, is_command);
    }
}

GPtrArray *statements_read(Source *source, Span within, gboolean skips_titles)
{
    g_autoptr(GPtrArray) statements = statement_array_new();
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Text text = {.statements = statements, .skips_titles = skips_titles};
    Parser *parser = &text.parser;
    parser_begin(parser, source, within);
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
