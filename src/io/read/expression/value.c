/* Values, and the choice between their forms. */
#include "config.h"

#include "io/read/expression/value.h"

#include "io/read/expression/call.h"
#include "io/read/expression/expression.h"
#include "io/read/expression/list.h"
#include "io/read/expression/names.h"
#include "io/read/stated-order.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static Value *value_new(Value fields)
{
    return g_memdup2(&fields, sizeof fields);
}

Value *value_new_poly(Poly *p, const char *variable, Span place)
{
    return p ? value_new((Value){place, .poly = p, .variable = g_strdup(variable)}) : NULL;
}

Value *value_new_numbers(Span place)
{
    return value_new((Value){place, .numbers = g_array_new(FALSE, FALSE, sizeof(double complex))});
}

Value *value_new_group(Span place)
{
    return value_new(
        (Value){place, .members = g_ptr_array_new_with_free_func((GDestroyNotify)value_free)});
}

void value_free(Value *value)
{
    if (!value)
        return;
    g_clear_pointer(&value->poly, poly_unref);
    g_clear_pointer(&value->numbers, g_array_unref);
    g_clear_pointer(&value->members, g_ptr_array_unref);
    g_free(value->variable);
    g_free(value);
}

int value_depth(const Value *value)
{
    int depth = 0;
    for (guint k = 0; value->members && k < value->members->len; k++) {
        int below = value_depth(value_member(value, k));
        depth = MAX(depth, below + 1);
    }
    return depth;
}

Value *value_from_rows(Value *rows)
{
    gboolean is_column = TRUE;
    for (guint k = 0; k < rows->members->len; k++)
        is_column &= value_member(rows, k)->numbers->len == 1;
    if (!is_column && rows->members->len > 1) {
        rows->is_matrix = TRUE;
        return rows;
    }
    Value *list = value_new_numbers(rows->place);
    for (guint k = 0; k < rows->members->len; k++) {
        const GArray *numbers = value_member(rows, k)->numbers;
        g_array_append_vals(list->numbers, numbers->data, numbers->len);
    }
    value_free(rows);
    return list;
}

Value *value_transpose(Source *source, const Value *matrix)
{
    guint width = value_member(matrix, 0)->numbers->len;
    g_autoptr(Value) columns = value_new_group(matrix->place);
    for (guint k = 0; k < width; k++)
        g_ptr_array_add(columns->members, value_new_numbers(matrix->place));
    for (guint k = 0; k < matrix->members->len; k++) {
        const Value *row = value_member(matrix, k);
        if (row->numbers->len != width) {
            source_fail(source, row->place, _("this row is not as long as the first"));
            return NULL;
        }
        for (guint column = 0; column < width; column++)
            g_array_append_val(value_member(columns, column)->numbers,
                               g_array_index(row->numbers, double complex, column));
    }
    return value_from_rows(g_steal_pointer(&columns));
}

Poly *value_to_poly(Source *source, const Value *value, Order order)
{
    if (value->poly)
        return poly_ref(value->poly);
    if (value->members) {
        source_fail(source, value->place, _("there are several polynomials where one is expected"));
        return NULL;
    }
    if (!order)
        order = value->numbers->len == 1
                    ? ORDER_DESCENDING
                    : remarks_order(source, value->place, ORDER_DESCENDING, value->is_braced);
    return order ? source_make_poly(source, value->place, (double complex *)value->numbers->data,
                                    (int)value->numbers->len, order)
                 : NULL;
}

static Value *parse_expression(Parser *parser)
{
    const char *start = parser->token.span.start;
    g_auto(WidePoly) sum = {0};
    if (!parse_sum(parser, &sum))
        return NULL;
    Span place = parser_span_from(parser, start);
    if (!source_store(parser->source, place, sum.degree + 1))
        return NULL;
    return value_new_poly(expression_round(parser, &sum, place),
                          *parser->variable ? parser->variable : NULL, place);
}

/* "x^2 - 1" */
static Value *parse_quoted(Parser *parser)
{
    Span quoted = parser->token.span;
    Parser inner;
    parser_begin(&inner, parser->source,
                 (Span){g_utf8_next_char(quoted.start), g_utf8_prev_char(quoted.end)});
    inner.names = parser->names;
    inner.depth = parser->depth + 1;
    g_autoptr(Value) value = parse_statement_value(&inner, "");
    if (!value || (inner.token.kind != TOKEN_END && !parser_fail_unexpected(&inner)))
        return NULL;
    parser_advance(parser);
    return g_steal_pointer(&value);
}

static const Value *assigned_list(const Parser *parser)
{
    if (parser->token.kind != TOKEN_NAME || !parser->names)
        return NULL;
    const Value *value = g_hash_table_lookup(parser->names, parser->token.name);
    if (!value || !value->numbers || parser->depth == 0)
        return NULL;
    int next = parser_peek(parser).kind;
    return next == ',' || next == ')' ? value : NULL;
}

static Value *parse_assigned_list(Parser *parser, const Value *assigned)
{
    if (!source_store(parser->source, parser->token.span, assigned->numbers->len))
        return NULL;
    parser_advance(parser);
    return value_new((Value){assigned->place, .numbers = g_array_copy(assigned->numbers)});
}

gboolean parse_is_at_compound(Parser *parser)
{
    if (parser->token.kind == TOKEN_NAME)
        return call_is_next(parser) || assigned_list(parser);
    return parser->token.kind == TOKEN_STRING || list_is_next(parser);
}

Value *parse_value(Parser *parser)
{
    if (!parse_is_at_compound(parser))
        return parse_expression(parser);
    if (parser->token.kind == TOKEN_STRING)
        return parse_quoted(parser);
    if (parser->token.kind != TOKEN_NAME)
        return parse_list(parser);
    const Value *assigned = assigned_list(parser);
    return assigned ? parse_assigned_list(parser, assigned) : parse_call(parser);
}

/* Whether the commas that were read as decimal marks can be nothing else. */
static gboolean check_marks(Parser *parser)
{
    Source *source = parser->source;
    if (!parser->decimal_comma.start)
        return TRUE;
    g_autofree char *quote = span_quote(parser->decimal_comma);
    if (parser->decimal_point.start)
        return source_ask(source, parser->decimal_comma, CHOICE_DECIMAL,
                          _("“%s” has a comma, but another number has a decimal point"), quote);
    if (!parser->comma_is_sure && !source->options->decimal)
        return source_ask(source, parser->decimal_comma, CHOICE_DECIMAL,
                          _("the comma in “%s” may be a decimal mark or mark thousands"), quote);
    source_use_decimal(source, DECIMAL_COMMA, FALSE);
    return TRUE;
}

/* The -2* of MATLAB's -2*[1 3]; 1, with nothing consumed, before anything but a list of numbers. */
static double take_factor(Parser *parser)
{
    Parser ahead = *parser;
    double factor = parser_accept(&ahead, '-') ? -1 : 1;
    if (ahead.token.kind == TOKEN_NUMBER && !ahead.token.unit && parser_peek(&ahead).kind == '*') {
        factor *= ahead.token.value.high;
        parser_advance(&ahead);
        parser_advance(&ahead);
    }
    if (ahead.consumed == parser->consumed || ahead.token.kind != '[' || !list_is_next(&ahead))
        return 1;
    *parser = ahead;
    return factor;
}

/* Also reads the /2 of [1 3]/2. Each step is rounded, as MATLAB rounds it. */
static gboolean apply_factors(Parser *parser, Value *list, double factor)
{
    Token after = parser_peek(parser);
    int sign = after.kind == TOKEN_NUMBER && !after.unit ? parser->token.kind : TOKEN_END;
    gboolean has_second = sign == '*' || sign == '/';
    if (factor == 1 && !has_second)
        return TRUE;
    if (!list->numbers)
        return source_fail(parser->source, list->place,
                           _("only a plain list of numbers can be scaled"));
    for (guint k = 0; k < list->numbers->len; k++) {
        double complex *entry = &g_array_index(list->numbers, double complex, k);
        *entry *= factor;
        if (has_second)
            *entry = sign == '*' ? *entry * after.value.high : *entry / after.value.high;
        if (!isfinite(cabs(*entry)))
            return source_fail_range(parser->source, list->place);
    }
    for (int k = 0; has_second && k < 2; k++)
        parser_advance(parser);
    return TRUE;
}

Value *parse_statement_value(Parser *parser, const char *declared)
{
    g_strlcpy(parser->variable, declared, sizeof parser->variable);
    parser->has_variable = parser->comma_is_sure = FALSE;
    parser->decimal_point = parser->decimal_comma = (Span){0};
    /* In an expression a comma between digits is a decimal mark, though not in Maple. */
    Decimal decimal = parser->source->options->decimal;
    parser_set_comma(parser, parser->joins_lines        ? COMMA_SEPARATES
                             : decimal == DECIMAL_POINT ? COMMA_GROUPS
                                                        : COMMA_DECIMAL);
    g_autoptr(Value) value = NULL;
    double factor = take_factor(parser);
    if (parse_is_at_compound(parser) && !list_is_at_pairs(parser)) {
        value = parse_value(parser);
        if (value && !apply_factors(parser, value, factor))
            return NULL;
    } else {
        value = list_is_bare_next(parser) ? parse_bare_list(parser) : parse_expression(parser);
        if (value)
            value->is_bare = TRUE;
    }
    return value && check_marks(parser) ? g_steal_pointer(&value) : NULL;
}
