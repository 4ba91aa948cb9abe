/* Reads an expression and multiplies it out as it goes. */
#include "config.h"

#include "io/read/expression/expression.h"

#include "io/read/expression/list-lookahead.h"
#include "io/read/expression/names.h"
#include "io/read/expression/value.h"
#include "io/read/keywords.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum {
    /* Factors that stand this far apart are more likely two polynomials. */
    WIDE_GAP = 4
};

static gboolean parse_primary(Parser *parser, WidePoly *p);

Poly *expression_round(Parser *parser, const WidePoly *p, Span place)
{
    g_autoptr(Poly) rounded = wide_poly_round(p);
    if (poly_is_finite(rounded))
        return g_steal_pointer(&rounded);
    source_fail_range(parser->source, place);
    return NULL;
}

gboolean expression_multiply(Parser *parser, WidePoly *p, const WidePoly *q, Span place)
{
    Source *source = parser->source;
    gint64 work = (gint64)wide_poly_size(p) * wide_poly_size(q);
    return source_check_degree(source, place, p->degree + q->degree) &&
           source_spend(source, place, work > 1 ? work + p->degree + q->degree : 1) &&
           (wide_poly_multiply(p, q) || source_fail_range(source, place));
}

static gboolean divide(Parser *parser, WidePoly *p, const WidePoly *divisor, Span place)
{
    if (divisor->degree > 0)
        return source_fail(parser->source, place,
                           _("dividing by a polynomial does not give a polynomial"));
    if (wide_poly_is_zero(divisor))
        return source_fail(parser->source, place, _("this divides by zero"));
    gboolean was_zero = wide_poly_is_zero(p);
    wide_poly_divide(p, wide_poly_leading(divisor));
    return (was_zero || !wide_poly_is_zero(p) || source_fail_range(parser->source, place)) &&
           source_spend(parser->source, place, 4 * wide_poly_size(p));
}

static gboolean raise_to(Parser *parser, WidePoly *p, double exponent, Span place)
{
    if (p->degree > 0 && exponent < 0)
        return source_fail(parser->source, place, _("a polynomial has no negative powers"));
    if (p->degree == 0 && fabs(exponent) == 0.5) {
        WideNumber root = wide_sqrt(wide_poly_leading(p));
        wide_poly_clear(p);
        p->term = root;
        exponent *= 2;
    }
    if (exponent != floor(exponent))
        return source_fail(parser->source, place, _("a power must be a whole number"));
    if (p->degree > 0 && !source_check_degree(parser->source, place, p->degree * exponent))
        return FALSE;
    if (fabs(exponent) > G_MAXINT)
        return source_fail_range(parser->source, place);
    if (!p->dense && wide_round(p->term) == 1 && p->term.re.low == 0) {
        p->degree *= (int)exponent;
        return TRUE;
    }

    g_auto(WidePoly) square = *p;
    *p = (WidePoly){.term = wide_from_complex(1)};
    if (exponent < 0) {
        if (!divide(parser, p, &square, place))
            return FALSE;
        wide_poly_clear(&square);
        square.term = p->term;
        p->term = wide_from_complex(1);
    }
    for (int rest = (int)fabs(exponent); rest > 0; rest /= 2)
        if ((rest % 2 && !expression_multiply(parser, p, &square, place)) ||
            (rest > 1 && !expression_multiply(parser, &square, &square, place)))
            return FALSE;
    return TRUE;
}

static gboolean parse_number(Parser *parser, WidePoly *p)
{
    const Token *token = &parser->token;
    if (!isfinite(token->value.high))
        return source_fail_range(parser->source, token->span);
    if (token->mark == '.')
        parser->decimal_point = token->span;
    if (token->mark == ',') {
        parser->decimal_comma = token->span;
        parser->comma_is_sure |= !token->may_group || span_has_any(token->span, "{");
    }
    *(token->unit ? &p->term.im : &p->term.re) = token->value;
    parser_advance(parser);
    return TRUE;
}

static gboolean parse_bracketed(Parser *parser, WidePoly *p)
{
    Lookahead seen = parser->token.kind == '[' ? lookahead_bracket(parser) : (Lookahead){0};
    if (seen.gaps > 0 && !seen.has_variable)
        return source_fail(parser->source, parser->token.span,
                           _("a list cannot be part of an expression"));
    Bracket bracket;
    return parser_open(parser, &bracket, TRUE) && parse_sum(parser, p) &&
           parser_close(parser, &bracket);
}

/* A primary that is reached without a bracket, and so must count as nesting itself. */
static gboolean parse_operand(Parser *parser, WidePoly *p)
{
    if (token_opens(parser->token.kind))
        return parse_bracketed(parser, p);
    gboolean parsed = source_check_nesting(parser->source, parser->token.span, ++parser->depth) &&
                      parse_primary(parser, p);
    parser->depth--;
    return parsed;
}

static gboolean parse_fraction_part(Parser *parser, WidePoly *p)
{
    const char *digit = parser->token.span.start;
    if (parser->token.kind != TOKEN_NUMBER || !g_ascii_isdigit(*digit))
        return parse_operand(parser, p);
    p->term = wide_from_complex(*digit - '0'); /* \frac12 */
    parser_seek(parser, digit + 1);
    return TRUE;
}

static gboolean parse_fraction(Parser *parser, WidePoly *p)
{
    const char *start = parser->token.span.start;
    g_auto(WidePoly) divisor = {0};
    parser_advance(parser);
    return parse_fraction_part(parser, p) && parse_fraction_part(parser, &divisor) &&
           divide(parser, p, &divisor, parser_span_from(parser, start));
}

static gboolean parse_function(Parser *parser, Function function, WidePoly *p)
{
    const char *start = parser->token.span.start;
    parser_advance(parser);
    if (function == FUNCTION_SQRT) {
        if (*start == '\\' && parser->token.kind == '[') /* \sqrt[3]{2} */
            return parser_fail_unexpected(parser);
        return parse_operand(parser, p) &&
               raise_to(parser, p, 0.5, parser_span_from(parser, start));
    }
    Bracket bracket;
    g_auto(WidePoly) second = {0};
    if (!parser_open(parser, &bracket, TRUE))
        return FALSE;
    parser_set_comma(parser, COMMA_SEPARATES);
    if (!parse_sum(parser, p))
        return FALSE;
    gboolean has_second = parser_accept(parser, ',');
    if ((has_second && !parse_sum(parser, &second)) || !parser_close(parser, &bracket))
        return FALSE;
    Span place = parser_span_from(parser, start);
    if (has_second && function == FUNCTION_RATIO)
        return divide(parser, p, &second, place);
    if (has_second && function == FUNCTION_COMPLEX) {
        if (!expression_multiply(parser, &second, &(WidePoly){.term = wide_from_complex(I)}, place))
            return FALSE;
        wide_poly_add(p, &second);
    }
    return TRUE;
}

static gboolean use_variable(Parser *parser, const char *name, Span place)
{
    if (*parser->variable && !g_str_equal(parser->variable, name))
        return source_fail(parser->source, place,
                           _("there are two variables, %s and %s, but only one is allowed"),
                           parser->variable, name);
    g_strlcpy(parser->variable, name, sizeof parser->variable);
    parser->has_variable = TRUE;
    return TRUE;
}

static gboolean parse_assigned(Parser *parser, const Value *value, WidePoly *p)
{
    Span place = parser->token.span;
    if (!value->poly)
        return source_fail_quoting(parser->source, place,
                                   _("“%s” is a list, and cannot be part of an expression"));
    if (!source_spend(parser->source, place, 4 * (value->poly->degree + 1)) ||
        (value->variable && !use_variable(parser, value->variable, place)))
        return FALSE;
    *p = wide_poly_from(value->poly);
    parser->has_variable |= p->degree > 0;
    parser_advance(parser);
    if (p->degree == 0 || !token_opens(parser->token.kind) || parser->token.gap > 0)
        return TRUE;
    Bracket bracket; /* f(x) is f; f(x + 1) could be a product or a substitution */
    if (!parser_open(parser, &bracket, TRUE))
        return FALSE;
    if (g_strcmp0(parser->token.name, value->variable) != 0)
        return parser_fail_unexpected(parser);
    parser_advance(parser);
    return parser_close(parser, &bracket);
}

static gboolean fail_name(Parser *parser)
{
    const Token *token = &parser->token;
    const char *after_first = g_utf8_next_char(token->name);
    const char *cause = _("“%s” is neither a variable nor a number");
    if (prose_is_missing_value(token->span))
        cause = _("“%s” is not a number");
    else if (g_ascii_isdigit(*after_first))
        cause = _("“%s” is not a variable; a power is written as in x^2");
    else if (token_opens(parser_peek(parser).kind))
        cause = _("the function “%s” is not supported");
    return source_fail_quoting(parser->source, token->span, cause);
}

static gboolean parse_name(Parser *parser, WidePoly *p)
{
    const Token *token = &parser->token;
    const char *name = token->name;
    const Value *assigned = parser->names ? g_hash_table_lookup(parser->names, name) : NULL;
    gboolean is_known = g_str_equal(name, parser->variable);
    /* A list called x does not stop x from being the variable. */
    if (assigned && !is_known && (assigned->poly || !strchr("xsz", *name) || name[1]))
        return parse_assigned(parser, assigned, p);

    Function function = is_known ? FUNCTION_NONE : name_function(name);
    if (function == FUNCTION_SQRT ||
        (function && function <= FUNCTION_SAME && token_opens(parser_peek(parser).kind)))
        return parse_function(parser, function, p);
    if (!is_known && name_is_constant(name, &p->term)) {
        parser_advance(parser);
        return TRUE;
    }
    if (!is_known && !name_is_variable(name)) {
        /* 2ix */
        if (!strchr("ij", *token->span.start) || strlen(name) != 2 || !strchr("xszt", name[1]))
            return fail_name(parser);
        p->term = wide_from_complex(I);
        parser_seek(parser, token->span.start + 1);
        return TRUE;
    }
    if (!use_variable(parser, name, token->span))
        return FALSE;
    *p = (WidePoly){.degree = 1, .term = wide_from_complex(1)};
    parser_advance(parser);
    return TRUE;
}

static gboolean parse_primary(Parser *parser, WidePoly *p)
{
    switch (parser->token.kind) {
    case TOKEN_NUMBER:
        return parse_number(parser, p);
    case TOKEN_NAME:
        return parse_name(parser, p);
    case TOKEN_FRACTION:
        return parse_fraction(parser, p);
    default:
        return token_opens(parser->token.kind) ? parse_bracketed(parser, p)
                                               : parser_fail_unexpected(parser);
    }
}

/* Consumes an operator, which may stand at the end of a line. */
static void pass_operator(Parser *parser)
{
    parser_advance(parser);
    if (!parser->splits)
        parser_skip_newlines(parser);
}

static gboolean take_signs(Parser *parser)
{
    gboolean negative = FALSE;
    for (; parser->token.kind == '+' || parser->token.kind == '-'; parser_advance(parser))
        negative ^= parser->token.kind == '-';
    return negative;
}

static gboolean at_power(const Parser *parser)
{
    return parser->token.kind == '^' || parser->token.kind == TOKEN_SUPERSCRIPT;
}

static gboolean parse_exponent(Parser *parser, double *exponent)
{
    if (parser->token.kind == TOKEN_SUPERSCRIPT) {
        *exponent = parser->token.value.high;
        parser_advance(parser);
    } else {
        pass_operator(parser);
        const char *start = parser->token.span.start;
        gboolean negative = take_signs(parser);
        g_auto(WidePoly) p = {0};
        const char *unit = parser->token.unit ? parser->token.span.end - 1 : NULL;
        if (unit && *unit == parser->token.unit) { /* the i of 10^2i is a factor */
            p.term.re = parser->token.value;
            parser_seek(parser, unit);
        } else if (!parse_primary(parser, &p)) {
            return FALSE;
        }
        double complex value = wide_round(wide_poly_leading(&p));
        if (p.degree > 0 || cimag(value) != 0)
            return source_fail(parser->source, parser_span_from(parser, start),
                               _("a power must be a whole number"));
        *exponent = negative ? -creal(value) : creal(value);
    }
    return !at_power(parser) ||
           source_fail(parser->source, parser->token.span, _("a power of a power needs brackets"));
}

static gboolean parse_factor(Parser *parser, WidePoly *p)
{
    gboolean negative = take_signs(parser);
    const char *start = parser->token.span.start;
    double exponent = 1;
    if (!parse_primary(parser, p))
        return FALSE;
    if (at_power(parser) && !(parse_exponent(parser, &exponent) &&
                              raise_to(parser, p, exponent, parser_span_from(parser, start))))
        return FALSE;
    if (negative)
        wide_poly_negate(p);
    return TRUE;
}

/* After `mantissa`, reads "× 10^k" as part of the number, so that it is rounded like 1.5e-7. */
static gboolean parse_scientific(Parser *parser, const Token *mantissa, WidePoly *p)
{
    Token ten = parser_peek(parser);
    if (!ten.is_integer || ten.value.high != 10)
        return TRUE;
    Parser ahead = *parser;
    parser_advance(&ahead);
    parser_advance(&ahead);
    if (*parser->token.span.start != '*' && ahead.token.kind == '-' && ahead.token.gap == 0 &&
        parser_peek(&ahead).is_integer)
        return source_fail(parser->source, ahead.token.span,
                           _("this looks like a power of ten that has lost its “^”"));
    double exponent = 0;
    if (!at_power(&ahead))
        return TRUE;
    if (!parse_exponent(&ahead, &exponent))
        return FALSE;
    if (exponent != floor(exponent) || fabs(exponent) > 1e6)
        return TRUE;

    Lexer lexer = parser->lexer;
    Token scaled;
    lexer.at = mantissa->span.start;
    lexer_number(&lexer, &scaled, (int)exponent);
    if (lexer.at != mantissa->span.end)
        return TRUE;
    *parser = ahead;
    p->term.re = scaled.value;
    return isfinite(scaled.value.high) ||
           source_fail_range(parser->source, parser_span_from(parser, mantissa->span.start));
}

static gboolean parse_first_factor(Parser *parser, WidePoly *p)
{
    gboolean negative = take_signs(parser);
    Token first = parser->token;
    if (!parse_factor(parser, p))
        return FALSE;
    if (first.kind == TOKEN_NUMBER && !first.unit && parser->consumed == first.span.end &&
        parser->token.kind == '*' && !parse_scientific(parser, &first, p))
        return FALSE;
    if (negative)
        wide_poly_negate(p);
    return TRUE;
}

/* Whether the next tokens are a whole number in round brackets; `after` follows them. */
static gboolean at_bracketed_integer(const Parser *parser, Token *after)
{
    Lexer lexer = parser->lexer;
    if (parser->token.kind != '(')
        return FALSE;
    lexer_next(&lexer, after);
    gboolean is_section = after->kind == TOKEN_NUMBER && parser->token.gap >= 2; /* (3.1) */
    if (!after->is_integer && !is_section)
        return FALSE;
    lexer_next(&lexer, after);
    if (after->kind != ')')
        return FALSE;
    lexer_next(&lexer, after);
    return TRUE;
}

gboolean expression_at_equation_number(const Parser *parser)
{
    Token after;
    return parser->depth == 0 && parser->token.gap > 0 && at_bracketed_integer(parser, &after) &&
           (after.kind == TOKEN_NEWLINE || after.kind == TOKEN_END);
}

static gboolean at_implied_factor(const Parser *parser)
{
    const Token *token = &parser->token;
    if (token->kind != TOKEN_NAME && token->kind != TOKEN_FRACTION && !token_opens(token->kind))
        return FALSE;
    if (token->gap == 0)
        return TRUE;
    if (parser->splits) /* Mathematica's 2 I */
        return token->gap == 1 && g_str_equal(token->name, "I");
    return !expression_at_equation_number(parser) && !token_is_and(token);
}

static gboolean check_implied_factor(Parser *parser)
{
    Token after;
    /* 1.234(5) states an uncertainty. */
    gboolean is_uncertainty = g_ascii_isdigit(parser->consumed[-1]) && parser->token.gap == 0 &&
                              parser->decimal_point.end == parser->consumed &&
                              at_bracketed_integer(parser, &after);
    gboolean is_apart = parser->token.gap >= WIDE_GAP &&
                        !span_has_any((Span){parser->consumed, parser->token.span.start}, "\\");
    return (!is_apart && !is_uncertainty) ||
           source_fail_quoting(parser->source, parser->token.span,
                               _("a sign or a comma is missing before “%s”"));
}

static gboolean parse_term(Parser *parser, WidePoly *p)
{
    const char *start = parser->token.span.start;
    if (!parse_first_factor(parser, p))
        return FALSE;
    for (;;) {
        int kind = parser->token.kind;
        if (kind == '*' || kind == '/')
            pass_operator(parser);
        else if (!at_implied_factor(parser))
            return TRUE;
        else if (!check_implied_factor(parser))
            return FALSE;
        const char *second = parser->token.span.start;
        g_auto(WidePoly) factor = {0};
        if (!parse_factor(parser, &factor))
            return FALSE;
        if (kind == '/' ? !divide(parser, p, &factor, parser_span_from(parser, second))
                        : !expression_multiply(parser, p, &factor, parser_span_from(parser, start)))
            return FALSE;
    }
}

/* In a list without commas, 1 -3 is two entries and 1 - 3i is one. */
static gboolean at_next_term(const Parser *parser)
{
    if (parser->token.kind != '+' && parser->token.kind != '-')
        return FALSE;
    return !parser->splits || parser->token.gap == 0 || parser_peek(parser).gap > 0;
}

gboolean parse_sum(Parser *parser, WidePoly *sum)
{
    if (!parse_term(parser, sum))
        return FALSE;
    while (at_next_term(parser)) {
        const char *start = parser->token.span.start;
        gboolean negative = parser->token.kind == '-';
        g_auto(WidePoly) term = {0};
        pass_operator(parser);
        if (!parse_term(parser, &term))
            return FALSE;
        if (negative)
            wide_poly_negate(&term);
        int before = sum->dense ? sum->degree : 0, highest = MAX(sum->degree, term.degree);
        wide_poly_add(sum, &term);
        int work = wide_poly_size(&term) + (highest - before) + (highest - sum->degree);
        if (!source_spend(parser->source, parser_span_from(parser, start), work))
            return FALSE;
    }
    return TRUE;
}
