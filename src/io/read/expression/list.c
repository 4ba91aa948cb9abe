/* Reads lists, matrices and nested lists. */
#include "config.h"

#include "io/read/expression/list.h"

#include "io/read/expression/expression.h"
#include "io/read/expression/list-lookahead.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum {
    /* NumPy prints lines of this length, and only this many entries from each end of a long array.
     */
    NUMPY_LINE = 75,
    NUMPY_EDGE = 3,
};

typedef struct {
    Parser *parser;
    Lookahead seen;
    gboolean bracketed;
    gboolean is_nested;
    gboolean begins_line;
    const WideNumber *scale; /* may be NULL */

    Value *rows;  /* of numbers; the last is being filled */
    Value *group; /* instead, once an entry is not a number */
    gboolean row_ended;
    gboolean ends_rows_by_line;
    int significant; /* entries of this row, from the first that is not zero */

    /* NumPy pads complex numbers, as in [1. +0.j 2.5-1.j]. */
    GArray *halves;    /* of guint: the entries of this row that may be such imaginary parts */
    int lone_entries;  /* the others, unless they are followed by one or are whole */
    gboolean was_real; /* the entry before was real, and written with a point */
    gboolean was_integer;
} List;

gboolean list_is_next(Parser *parser)
{
    int kind = parser->token.kind;
    if (!token_opens(kind))
        return FALSE;
    Lookahead seen = lookahead_bracket(parser);
    if (seen.loose_commas + seen.semicolons > 0 || (seen.has_list && kind != '('))
        return TRUE;
    if (kind != '(' && seen.has_variable)
        return seen.tight_commas > 0 || parser_peek(parser).kind == TOKEN_STRING ||
               (kind == '[' && seen.gaps + seen.line_ends > 0);
    if (seen.has_variable || seen.has_list)
        return FALSE;
    /* (1,5 + 2i)x and {3}x go on after the bracket. */
    Lexer lexer = {parser->lexer.text, seen.end, COMMA_SEPARATES};
    Token after;
    lexer_next(&lexer, &after);
    lexer_next(&lexer, &after);
    if (after.kind == TOKEN_NAME || after.kind == '*' || after.kind == '^' || after.kind == '/')
        return kind == '[';
    return kind != '(' || seen.tight_commas > 0 || seen.gaps > 1;
}

gboolean list_is_at_pairs(Parser *parser)
{
    if (parser->token.kind != '(')
        return FALSE;
    Lookahead seen = lookahead_bracket(parser);
    return !seen.has_variable && seen.tight_commas + seen.loose_commas == 1 &&
           span_starts_with((Span){seen.end, parser->lexer.text.end}, ") (");
}

gboolean list_is_bare_next(Parser *parser)
{
    return !lookahead_bare(parser).has_variable;
}

static Value *last_row(const List *list)
{
    guint count = list->rows->members->len;
    return count > 0 ? value_member(list->rows, count - 1) : NULL;
}

static void join_halves(List *list)
{
    GArray *numbers = last_row(list)->numbers;
    double complex *entry = (double complex *)numbers->data;
    guint kept = 0, half = 0;
    for (guint k = 0; k < numbers->len; k++) {
        if (half < list->halves->len && g_array_index(list->halves, guint, half) == k) {
            entry[kept - 1] += entry[k];
            half++;
        } else {
            entry[kept++] = entry[k];
        }
    }
    g_array_set_size(numbers, kept);
}

static void end_row(List *list)
{
    if (list->halves->len > 0 && list->lone_entries == 0 && !list->group)
        join_halves(list);
    g_array_set_size(list->halves, 0);
    list->lone_entries = list->significant = 0;
    list->was_real = list->was_integer = FALSE;
    list->row_ended = TRUE;
}

static void note_halves(List *list, Span text, double complex value, guint index)
{
    gboolean has_point = span_has_any(text, "."), has_unit = text.end[-1] == 'j' && has_point;

    gboolean has_two_parts = has_unit && memchr(text.start, '.', span_size(text)) !=
                                             memrchr(text.start, '.', span_size(text));
    if (has_unit && !has_two_parts && list->was_real && strchr("+-", *text.start)) {
        g_array_append_val(list->halves, index);
        list->lone_entries--;
    } else if (!has_two_parts) {
        list->lone_entries++;
    }
    list->was_real = has_point && !has_unit && cimag(value) == 0;
}

static gboolean add_member(List *list, Value *member)
{
    if (!member)
        return FALSE;
    if (!list->group) {
        list->group = value_new_group(member->place);
        for (guint k = 0; k < list->rows->members->len; k++) {
            const Value *row = value_member(list->rows, k);
            for (guint j = 0; j < row->numbers->len; j++) {
                Poly *constant =
                    poly_new_complex(&g_array_index(row->numbers, double complex, j), 1);
                g_ptr_array_add(list->group->members, value_new_poly(constant, NULL, row->place));
            }
        }
    }
    g_ptr_array_add(list->group->members, member);
    Source *source = list->parser->source;
    return source_check_count(source, member->place, list->group->members->len) &&
           source_store(source, member->place, 4);
}

static gboolean add_number(List *list, double complex value, Span text)
{
    Source *source = list->parser->source;
    if (!isfinite(creal(value)) || !isfinite(cimag(value)))
        return source_fail_range(source, text);
    if (list->group)
        return add_member(list, value_new_poly(poly_new_complex(&value, 1), NULL, text));
    if (list->row_ended)
        g_ptr_array_add(list->rows->members, value_new_numbers(text));
    list->row_ended = FALSE;
    Value *row = last_row(list);
    if (list->parser->splits)
        note_halves(list, text, value, row->numbers->len);
    g_array_append_val(row->numbers, value);
    row->place.end = text.end;
    /* Zeros at either end may be padding, and halves count twice. */
    list->significant += value != 0;
    int least_degree = list->significant / 2 - 1;
    return source_check_degree(source, text, least_degree) &&
           source_check_count(source, text, list->rows->members->len) &&
           source_store(source, text, 1);
}

/* 1 - 3 and 2024-01-05 are more likely a mistake than a sum. */
static gboolean is_sum_of_plain_numbers(const Parser *parser, Span text)
{
    Lexer lexer = {text, text.start, parser->lexer.comma};
    Token token;
    int numbers = 0;
    for (lexer_next(&lexer, &token); token.kind != TOKEN_END; lexer_next(&lexer, &token)) {
        if (token.unit || (token.kind != TOKEN_NUMBER && token.kind != '+' && token.kind != '-'))
            return FALSE;
        numbers += token.kind == TOKEN_NUMBER;
    }
    return numbers > 1;
}

static gboolean check_entry(List *list, const Token *first, Span text)
{
    Parser *parser = list->parser;
    gboolean is_plain = first->kind == TOKEN_NUMBER && first->span.end == text.end;
    /* The 000 of 1 000 and the 05 of 1,05 */
    if (first->kind == TOKEN_NUMBER && list->was_integer && span_size(first->span) > 1 &&
        first->span.start[0] == '0' && g_ascii_isdigit(first->span.start[1]))
        return source_fail_quoting(parser->source, first->span,
                                   _("“%s” looks like the rest of the number before it"));
    list->was_integer = g_ascii_isdigit(text.end[-1]) && !span_has_any(text, ".,");
    gboolean has_commas = list->bracketed && !parser->splits && list->seen.gaps == 0;
    if (!is_plain && !has_commas && is_sum_of_plain_numbers(parser, text))
        return source_fail_quoting(
            parser->source, text,
            _("“%s” may be one number or several; put commas between coefficients"));
    return TRUE;
}

static gboolean parse_entry(List *list)
{
    Parser *parser = list->parser;
    *parser->variable = '\0';
    parser->has_variable = FALSE;
    if ((list->bracketed || parser->token.kind == '(') && parse_is_at_compound(parser))
        return add_member(list, parse_value(parser));

    Token first = parser->token;
    if (first.kind == '+' || first.kind == '-')
        first = parser_peek(parser);
    const char *start = parser->token.span.start;
    g_auto(WidePoly) sum = {0};
    if (!parse_sum(parser, &sum))
        return FALSE;
    Span text = parser_span_from(parser, start);
    if (parser->has_variable)
        return source_store(parser->source, text, sum.degree + 1) &&
               add_member(list, value_new_poly(expression_round(parser, &sum, text),
                                               *parser->variable ? parser->variable : NULL, text));
    WideNumber value = wide_poly_leading(&sum);
    return check_entry(list, &first, text) &&
           add_number(list, wide_round(list->scale ? wide_multiply(value, *list->scale) : value),
                      text);
}

static gboolean at_end(const List *list)
{
    const Token *token = &list->parser->token;
    if (token->kind == TOKEN_END)
        return TRUE;
    if (list->bracketed)
        return token_closes(token->kind);
    return token->span.start >= list->seen.end || token->kind == TOKEN_NEWLINE;
}

static gboolean parse_separator(List *list)
{
    Parser *parser = list->parser;
    const Token *token = &parser->token;
    if (parser_accept(parser, ',')) {
        list->was_integer &= token->gap == 0;
        if (list->bracketed)
            parser_skip_newlines(parser);
        return TRUE;
    }
    if (token->kind == ';' || token->kind == TOKEN_NEWLINE) {
        gboolean by_line = !parser_accept(parser, ';');
        if (list->bracketed)
            parser_skip_newlines(parser);
        if (by_line && parser_accept(parser, ','))
            return TRUE;
        list->ends_rows_by_line |= by_line && !at_end(list);
        end_row(list);
        return TRUE;
    }
    return (token->gap > 0 && (parser->splits || token_opens(token->kind))) ||
           parser_fail_unexpected(parser);
}

static gboolean parse_entries(List *list)
{
    Parser *parser = list->parser;
    const Lookahead *seen = &list->seen;
    gboolean decimal_commas =
        lookahead_has_decimal_commas(seen, list->bracketed, parser->source->options->decimal);
    gboolean has_commas = seen->loose_commas > 0 || (seen->tight_commas > 0 && !decimal_commas);
    parser_set_comma(parser, decimal_commas ? COMMA_DECIMAL : COMMA_SEPARATES);
    parser->splits = !seen->has_variable && !has_commas;
    if (list->bracketed)
        parser_skip_newlines(parser);
    /* MATLAB's [x^2-1 x-1] would be one sum anywhere else. */
    if (seen->has_variable && seen->gaps > 0 && !has_commas && seen->semicolons == 0)
        return source_fail(parser->source, parser->token.span,
                           _("put commas between the polynomials of a list"));
    do {
        if (!parse_entry(list) || (!at_end(list) && !parse_separator(list)))
            return FALSE;
    } while (!at_end(list));
    end_row(list);
    return TRUE;
}

/* Lines inside brackets are MATLAB's rows, or one long list that NumPy has wrapped. */
static gboolean settle_lines(List *list)
{
    Source *source = list->parser->source;
    GPtrArray *rows = list->rows->members;
    const Value *first = value_member(list->rows, 0);
    gboolean is_even = TRUE;
    for (guint k = 1; k < rows->len; k++)
        is_even &= value_member(list->rows, k)->numbers->len == first->numbers->len;
    gssize width = span_size(first->place);
    gboolean is_full = width <= NUMPY_LINE && width + width / first->numbers->len >= NUMPY_LINE - 4;
    if (first->numbers->len == 1 && is_even)
        return TRUE;
    if (!list->is_nested &&
        (list->seen.semicolons > 0 || (is_even && (!is_full || source->options->layout))))
        return TRUE;
    if (!list->is_nested && (!is_full || (is_even && !list->begins_line)))
        return source_ask(source, value_member(list->rows, 1)->place,
                          is_even ? CHOICE_LAYOUT : CHOICE_NONE,
                          _("this line may continue the list or begin a row of a matrix; "
                            "end the line before it with a comma or a semicolon"));
    source_assume(source, is_even && !list->is_nested ? CHOICE_LAYOUT : CHOICE_NONE,
                  _("Line %d was taken to continue the line before it."),
                  source_line(source, value_member(list->rows, 1)->place.start));
    for (guint k = 1; k < rows->len; k++) {
        const GArray *more = value_member(list->rows, k)->numbers;
        g_array_append_vals(first->numbers, more->data, more->len);
    }
    g_ptr_array_set_size(rows, 1);
    return TRUE;
}

static gboolean is_constant(const Value *value)
{
    return value->poly && !value->variable && value->poly->degree <= 0;
}

/* [1, [0, 2], 3] is a list with a complex entry, and ["1", "2"] is a list too. So is
 * Octave's (1,0) (0,2). */
static Value *as_numbers(const Value *group, gboolean bracketed)
{
    g_autoptr(Value) list = value_new_numbers(group->place);
    gboolean has_constant = !bracketed;
    for (guint k = 0; k < group->members->len; k++) {
        const Value *member = value_member(group, k);
        const double complex *parts = member->numbers ? (void *)member->numbers->data : NULL;
        double complex entry;
        if (is_constant(member))
            entry = member->poly->degree < 0 ? 0 : member->poly->coefficient[0];
        else if (parts && member->numbers->len == 1 && member->is_bare)
            entry = parts[0];
        else if (parts && member->numbers->len == 2 && !member->is_bare)
            entry = parts[0] + I * parts[1];
        else
            return NULL;
        has_constant |= !parts || member->is_bare;
        g_array_append_val(list->numbers, entry);
    }
    return has_constant ? g_steal_pointer(&list) : NULL;
}

static Value *finish_group(Value *group, gboolean bracketed)
{
    Value *numbers = as_numbers(group, bracketed);
    if (numbers) {
        value_free(group);
        return numbers;
    }
    for (guint k = 0; k < group->members->len; k++)
        if (!value_member(group, k)->numbers)
            return group;
    return value_from_rows(group);
}

static Value *parse_contents(List *list)
{
    list->rows = value_new_group(list->parser->token.span);
    list->halves = g_array_new(FALSE, FALSE, sizeof(guint));
    list->row_ended = TRUE;
    gboolean parsed =
        parse_entries(list) && (list->group || !list->ends_rows_by_line || settle_lines(list));
    g_array_unref(list->halves);
    g_autoptr(Value) rows = list->rows;
    g_autoptr(Value) group = list->group;
    if (!parsed)
        return NULL;
    return group ? finish_group(g_steal_pointer(&group), list->bracketed)
                 : value_from_rows(g_steal_pointer(&rows));
}

static void conjugate(Value *value)
{
    for (guint k = 0; value->members && k < value->members->len; k++)
        conjugate(value_member(value, k));
    for (guint k = 0; value->numbers && k < value->numbers->len; k++) {
        double complex *entry = &g_array_index(value->numbers, double complex, k);
        *entry = cimag(*entry) == 0 ? *entry : conj(*entry);
    }
}

/* MATLAB's ' conjugates as well, and its .' does not. */
static Value *parse_transpose(Parser *parser, Value *value)
{
    gboolean plain = parser->token.kind == '.' && parser_peek(parser).kind == '\'';
    if (plain)
        parser_advance(parser);
    if (!parser_accept(parser, '\''))
        return value;
    if (!plain)
        conjugate(value);
    if (!value->is_matrix)
        return value;
    g_autoptr(Value) matrix = value;
    return value_transpose(parser->source, matrix);
}

Value *parse_list(Parser *parser)
{
    List list = {parser, lookahead_bracket(parser), .bracketed = TRUE,
                 .is_nested = parser->depth > 0};
    const char *start = parser->token.span.start;
    list.begins_line = start == parser->lexer.text.start || start[-1] == '\n';
    Bracket bracket;
    /* Only numbers are laid out in lines; a long expression just runs on. */
    gboolean joins_lines =
        list.seen.has_variable &&
        (parser->joins_lines || list.seen.semicolons + list.seen.loose_commas > 0);
    if (!parser_open(parser, &bracket, joins_lines))
        return NULL;
    if (token_closes(parser->token.kind)) {
        source_fail(parser->source, (Span){bracket.open.span.start, parser->token.span.end},
                    _("the list is empty"));
        return NULL;
    }
    g_autoptr(Value) value = parse_contents(&list);
    if (!value || !parser_close(parser, &bracket))
        return NULL;
    value->place = parser_span_from(parser, bracket.open.span.start);
    value->is_braced = bracket.open.kind == '{';
    const char *points = list.begins_line && value->numbers &&
                                 value->numbers->len == 2 * NUMPY_EDGE && list.seen.has_point
                             ? memmem(start, span_size(value->place), " ...", 4)
                             : NULL;
    if (points) {
        source_fail_quoting(parser->source, (Span){points + 1, points + 4},
                            _("“%s” stands for terms that were left out"));
        return NULL;
    }
    return parse_transpose(parser, g_steal_pointer(&value));
}

static Value *parse_bare(Parser *parser, const WideNumber *scale)
{
    const char *start = parser->token.span.start;
    List list = {parser, lookahead_bare(parser), .scale = scale};
    Value *value = parse_contents(&list);
    parser->splits = FALSE;
    if (value)
        value->place = parser_span_from(parser, start);
    return value;
}

Value *parse_bare_list(Parser *parser)
{
    return parse_bare(parser, NULL);
}

Value *parse_scaled_list(Parser *parser, WideNumber scale)
{
    return parse_bare(parser, &scale);
}
