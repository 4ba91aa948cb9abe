/* Reads a call's arguments and gives them the function's meaning. */
#include "config.h"

#include "io/read/expression/call.h"

#include "io/read/expression/expression.h"
#include "io/read/expression/list.h"
#include "io/read/expression/names.h"
#include "io/read/stated-order.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    Parser *parser;
    Function function;
    Span place;
    Value *values; /* a group: the arguments that hold numbers */
    char variable[TOKEN_NAME_SIZE];
    double interval[2][2]; /* NumPy's domain and window */
} Call;

gboolean call_is_next(Parser *parser)
{
    Function function = name_function(parser->token.name);
    if (function < FUNCTION_ARRAY)
        return FALSE;
    Parser ahead = *parser;
    parser_advance(&ahead);
    if (!token_opens(ahead.token.kind))
        return FALSE;
    /* c(x + 1) is a product. */
    return function != FUNCTION_ENTRIES || list_is_next(&ahead);
}

/* Up to the comma or bracket that ends an argument. */
static void skip_argument(Parser *parser)
{
    for (int depth = 0; parser->token.kind != TOKEN_END; parser_advance(parser)) {
        int kind = parser->token.kind;
        if (depth == 0 && (kind == ',' || token_closes(kind)))
            return;
        depth += token_opens(kind) - token_closes(kind);
    }
}

static gboolean parse_interval(Call *call, double interval[2])
{
    g_autoptr(Value) value = parse_value(call->parser);
    if (!value)
        return FALSE;
    if (!value->numbers || value->numbers->len != 2)
        return source_fail_quoting(call->parser->source, value->place,
                                   _("“%s” is not expected here"));
    for (int k = 0; k < 2; k++)
        interval[k] = creal(g_array_index(value->numbers, double complex, k));
    return TRUE;
}

/* x, :x or 'x', up to the end of the argument. */
static gboolean accept_variable(Call *call)
{
    Parser ahead = *call->parser;
    parser_accept(&ahead, ':');
    Token token = ahead.token;
    if (token.kind == TOKEN_STRING && span_size(token.span) < TOKEN_NAME_SIZE) {
        const char *start = g_utf8_next_char(token.span.start);
        *(char *)mempcpy(token.name, start, g_utf8_prev_char(token.span.end) - start) = 0;
    }
    parser_advance(&ahead);
    if (!name_is_variable(token.name) || (ahead.token.kind != ',' && ahead.token.kind != ')'))
        return FALSE;
    g_strlcpy(call->variable, token.name, sizeof call->variable);
    *call->parser = ahead;
    return TRUE;
}

static gboolean accept_roots_flag(Call *call)
{
    Span word = span_of(call->parser->token.name);
    if (call->function != FUNCTION_DESCENDING || !span_is_exactly_one_of(word, "True False"))
        return FALSE;
    if (*word.start == 'T')
        call->function = FUNCTION_ROOTS;
    parser_advance(call->parser);
    return TRUE;
}

static gboolean parse_keyword(Call *call)
{
    Parser *parser = call->parser;
    Token keyword = parser->token;
    Span name = span_of(keyword.name);
    parser_advance(parser);
    parser_advance(parser);
    gboolean is_window = span_equal(name, "window");
    if (call->function == FUNCTION_ASCENDING && (is_window || span_equal(name, "domain")))
        return parse_interval(call, call->interval[is_window]);
    if ((span_equal(name, "r") && accept_roots_flag(call)) ||
        (span_is_exactly_one_of(name, "symbol variable var") && accept_variable(call)))
        return TRUE;
    if (!span_is_exactly_one_of(name, "dtype datatype domain extension gaussian evaluate"))
        return source_fail_quoting(parser->source, keyword.span,
                                   _("the argument “%s” is not supported"));
    skip_argument(parser);
    return TRUE;
}

static gboolean parse_argument(Call *call)
{
    Parser *parser = call->parser;
    int next = parser_peek(parser).kind;
    gboolean is_first = call->values->members->len == 0;
    gboolean takes_more = call->function == FUNCTION_PRODUCT || call->function == FUNCTION_PAIR;
    if (parser->token.kind == TOKEN_NAME && next == '=')
        return parse_keyword(call);
    /* Maple gives the size first: Array(1..2, 1..3, […]), Vector(3, […]). */
    if (is_first && call->function == FUNCTION_ARRAY && parser->token.is_integer &&
        (next == TOKEN_RANGE || next == ',')) {
        skip_argument(parser);
        return TRUE;
    }
    if (!is_first && !takes_more)
        return accept_roots_flag(call) || accept_variable(call) || parser_fail_unexpected(parser);
    *parser->variable = '\0';
    Value *value = parse_value(parser);
    if (value)
        g_ptr_array_add(call->values->members, value);
    return value && source_check_count(parser->source, value->place, call->values->members->len);
}

static Value *made(const Call *call, Poly *p)
{
    const char *variable = value_member(call->values, 0)->variable;
    return value_new_poly(p, *call->variable && !variable ? call->variable : variable, call->place);
}

static Value *from_roots(const Call *call, const Value *roots)
{
    if (!roots->numbers) {
        source_fail(call->parser->source, roots->place, _("a list of roots is expected here"));
        return NULL;
    }
    g_auto(WidePoly) product = {.term = wide_from_complex(1)};
    for (guint k = 0; k < roots->numbers->len; k++) {
        double complex root = g_array_index(roots->numbers, double complex, k);
        g_auto(WidePoly) factor = {.degree = 1, .term = wide_from_complex(1)};
        wide_poly_add(&factor, &(WidePoly){.term = wide_from_complex(-root)});
        if (!expression_multiply(call->parser, &product, &factor, call->place))
            return NULL;
    }
    return made(call, expression_round(call->parser, &product, call->place));
}

static Value *from_factors(const Call *call)
{
    g_auto(WidePoly) product = {.term = wide_from_complex(1)};
    for (guint k = 0; k < call->values->members->len; k++) {
        g_autoptr(Poly) p =
            value_to_poly(call->parser->source, value_member(call->values, k), ORDER_UNSTATED);
        if (!p)
            return NULL;
        g_auto(WidePoly) factor = wide_poly_from(p);
        if (!expression_multiply(call->parser, &product, &factor, call->place))
            return NULL;
    }
    return made(call, expression_round(call->parser, &product, call->place));
}

static Value *from_coefficients(const Call *call, const Value *list)
{
    Source *source = call->parser->source;
    Order order = call->function == FUNCTION_ASCENDING ? ORDER_ASCENDING : ORDER_DESCENDING;
    if (call->interval[0][0] != call->interval[1][0] ||
        call->interval[0][1] != call->interval[1][1]) {
        source_fail(source, call->place,
                    _("the domain differs from the window; call convert() on it first"));
        return NULL;
    }
    if (call->function == FUNCTION_POLY && list->numbers && !*call->variable) {
        order = ORDER_UNSTATED;
        if (!remarks_state_order(source, list->place)) {
            source_ask(source, call->place, CHOICE_ORDER,
                       _("this list descends in SymPy and ascends in Julia"));
            return NULL;
        }
    }
    return made(call, value_to_poly(source, list, order));
}

static Value *evaluate(Call *call)
{
    Value *first = value_member(call->values, 0);
    switch (call->function) {
    case FUNCTION_ARRAY:
        return g_ptr_array_steal_index(call->values->members, 0);
    case FUNCTION_PAIR:
        if (call->values->members->len == 1)
            return g_ptr_array_steal_index(call->values->members, 0);
        call->values->place = call->place;
        return g_steal_pointer(&call->values);
    case FUNCTION_PRODUCT:
        return from_factors(call);
    case FUNCTION_ROOTS:
        /* Scilab's poly(0, 's') and SymPy's poly(x + 1) */
        return first->poly && first->variable ? made(call, poly_ref(first->poly))
                                              : from_roots(call, first);
    default:
        return from_coefficients(call, first);
    }
}

static gboolean parse_arguments(Call *call)
{
    Parser *parser = call->parser;
    Bracket bracket;
    if (!parser_open(parser, &bracket, TRUE))
        return FALSE;
    parser_set_comma(parser, COMMA_SEPARATES);
    do {
        if (!parse_argument(call))
            return FALSE;
    } while (parser_accept(parser, ',') && !token_closes(parser->token.kind));
    return (call->values->members->len > 0 || parser_fail_unexpected(parser)) &&
           parser_close(parser, &bracket);
}

Value *parse_call(Parser *parser)
{
    Call call = {parser, name_function(parser->token.name), parser->token.span,
                 .interval = {{-1, 1}, {-1, 1}}};
    parser_advance(parser);
    if (call.function == FUNCTION_ENTRIES)
        return parse_list(parser);
    if (parser->token.kind == '[' && call.function == FUNCTION_ARRAY &&
        span_is_exactly_one_of(span_of(parser_peek(parser).name), "row column")) {
        for (int k = 0; k < 3; k++) /* Maple's Vector[row](…) */
            parser_advance(parser);
        if (parser->token.kind != '(') {
            parser_fail_unexpected(parser);
            return NULL;
        }
    }
    call.values = value_new_group(call.place);
    gboolean parsed = parse_arguments(&call);
    call.place = parser_span_from(parser, call.place.start);
    Value *value = parsed ? evaluate(&call) : NULL;
    value_free(call.values);
    if (value && value->poly && call.function != FUNCTION_ARRAY &&
        !source_store(parser->source, call.place, value->poly->degree + 1))
        g_clear_pointer(&value, value_free);
    return value;
}
