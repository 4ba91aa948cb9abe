/* Reads an expression and multiplies it out as it goes. */
#include "config.h"

#include "io/read/expression/expression.h"

#include "io/read/expression/arithmetic/list-arithmetic.h"
#include "io/read/expression/primary.h"

#include <glib/gi18n-lib.h>

enum {
    /* Factors that stand this far apart are more likely two polynomials. */
    WIDE_GAP = 4,
    /* A hundred for each power of the highest degree, and few enough to refuse within a second. */
    MOST_TERMS = 500000,
};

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
        *exponent = parser->token.value;
        parser_advance(parser);
    } else {
        pass_operator(parser);
        const char *start = parser->token.span.start;
        gboolean negative = take_signs(parser);
        const char *unit = parser->token.unit ? parser->token.span.end - 1 : NULL;
        double complex value = parser->token.value;
        g_auto(Operand) p = {0};
        if (unit && *unit == parser->token.unit) { /* the i of 10^2i is a factor */
            parser_seek(parser, unit);
        } else if (parser->token.kind == TOKEN_NUMBER && !unit) {
            parser_pass_number(parser);
        } else {
            if (!parse_primary(parser, &p) || !operand_open(parser, &p))
                return FALSE;
            value = operand_is_constant(&p) && !p.above.uncertainties
                        ? terms_value(&p.above.terms, 0)
                        : I;
        }
        if (cimag(value) != 0)
            return source_fail(parser->source, parser_span_from(parser, start),
                               _("a power must be a whole number"));
        *exponent = negative ? -creal(value) : creal(value);
    }
    return !at_power(parser) ||
           source_fail(parser->source, parser->token.span, _("a power of a power needs brackets"));
}

/* One operation, on lists or on polynomials. */
static gboolean operate(Parser *parser, Operand *p, int sign, Operand *q, Span place)
{
    if (operand_is_list(p) || operand_is_list(q))
        return list_operate(parser, p, sign, q, place);
    return operand_open(parser, p) && operand_open(parser, q) &&
           operand_apply(parser, p, sign, q, place);
}

static gboolean parse_factor(Parser *parser, Operand *p)
{
    gboolean negative = take_signs(parser);
    const char *start = parser->token.span.start;
    double exponent = 1;
    if (!parse_primary(parser, p))
        return FALSE;
    if (at_power(parser) && !(operand_open(parser, p) && parse_exponent(parser, &exponent) &&
                              operand_raise(parser, p, exponent, parser_span_from(parser, start))))
        return FALSE;
    if (!negative)
        return TRUE;
    if (operand_is_list(p))
        return list_negate(parser->source, p->value);
    if (!operand_open(parser, p))
        return FALSE;
    expansion_negate(&p->above);
    return TRUE;
}

/* What a copy from a PDF leaves of 1.5 × 10⁻³. The next token is the sign of a product. */
static gboolean check_power_of_ten(Parser *parser)
{
    if (*parser->token.span.start == '*')
        return TRUE;
    Lexer lexer = parser->lexer;
    Token ten, minus, power;
    lexer_next(&lexer, &ten);
    if (!ten.is_integer || ten.value != 10)
        return TRUE;
    lexer_next(&lexer, &minus);
    lexer_next(&lexer, &power);
    return minus.kind != '-' || minus.gap > 0 || !power.is_integer ||
           source_fail(parser->source, minus.span,
                       _("this looks like a power of ten that has lost its “^”"));
}

/* Whether the next tokens are a whole number in brackets; `after` follows them. */
static gboolean at_bracketed_integer(const Parser *parser, Token *after)
{
    Lexer lexer = parser->lexer;
    if (parser->token.kind != '(' && parser->token.kind != '[')
        return FALSE;
    lexer_next(&lexer, after);
    gboolean is_section = after->kind == TOKEN_NUMBER && parser->token.gap >= 2; /* (3.1) */
    if (!after->is_integer && !is_section)
        return FALSE;
    lexer_next(&lexer, after);
    if (!token_closes(after->kind))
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

/* `after_quotient` if the factor before was a divisor with the variable in it. */
static gboolean check_implied_factor(Parser *parser, gboolean after_quotient)
{
    if (after_quotient)
        return source_fail_quoting(
            parser->source, parser->token.span,
            _("“%s” may begin a factor of the numerator or of the denominator; add brackets"));
    gboolean is_apart = parser->token.gap >= WIDE_GAP &&
                        !span_has_any((Span){parser->consumed, parser->token.span.start}, "\\\n");
    return !is_apart || source_fail_quoting(parser->source, parser->token.span,
                                            _("a sign or a comma is missing before “%s”"));
}

static gboolean parse_product(Parser *parser, Operand *p)
{
    Source *source = parser->source;
    const char *start = parser->token.span.start;
    g_auto(Factors) waiting = {0};
    if (!parse_factor(parser, p))
        return FALSE;
    for (gboolean after_quotient = FALSE;;) {
        int sign = parser->token.kind;
        if (sign == '*' && operand_is_constant(p) && !check_power_of_ten(parser))
            return FALSE;
        if (sign == '/' && span_equal(parser->token.span, "//") &&
            source_language(source) == LANGUAGE_PYTHON)
            return source_fail(source, parser->token.span,
                               _("in Python this drops the remainder; write / for a quotient"));
        if (sign == '*' || sign == '/')
            pass_operator(parser);
        else if (p->value || !at_implied_factor(parser))
            return factors_finish(source, parser_span_from(parser, start), &waiting, &p->above);
        else if (!check_implied_factor(parser, after_quotient))
            return FALSE;
        const char *second = parser->token.span.start;
        g_auto(Operand) factor = {0};
        if ((!operand_is_list(p) && !operand_open(parser, p)) || !parse_factor(parser, &factor) ||
            ((sign != '*' || !operand_is_list(&factor)) && !operand_open(parser, &factor)))
            return FALSE;
        after_quotient = sign == '/' && !operand_is_constant(&factor);
        Span place = parser_span_from(parser, sign == '/' ? second : start);
        gboolean is_plain = sign != '/' && !p->value && !factor.value && !factor.is_fraction;
        if (is_plain ? !factors_add(source, place, &waiting, &p->above, &factor.above)
                     : !factors_finish(source, place, &waiting, &p->above) ||
                           !operate(parser, p, sign == '/' ? '/' : '*', &factor, place))
            return FALSE;
    }
}

static gboolean is_single_term(const Operand *p)
{
    return !p->is_fraction && !p->above.uncertainties && terms_is_single(&p->above.terms);
}

/* 2.5 ± 0.1, 2.5 ± 4%, 2.5 ± 0.1 x and 2.5x ± 0.1x */
static gboolean parse_uncertainty(Parser *parser, Operand *p, const char *start)
{
    Source *source = parser->source;
    g_auto(Operand) size = {0};
    pass_operator(parser);
    if (!operand_open(parser, p) || !parse_product(parser, &size) || !operand_open(parser, &size))
        return FALSE;
    if (parser_accept(parser, '%')) {
        g_auto(Terms) hundredth = terms_ratio(1, 100);
        if (!terms_multiply(source, parser->token.span, &size.above.terms, &hundredth) ||
            !terms_multiply(source, parser->token.span, &size.above.terms, &p->above.terms))
            return FALSE;
    }
    Span place = parser_span_from(parser, start);
    /* 2.5 ± 0 x must not lose its x. */
    const Terms *terms = &size.above.terms;
    int power = terms_is_zero(terms) ? terms->shift : terms_degree(terms);
    if (operand_is_constant(p))
        expansion_shift(&p->above, power);
    else if (power != terms_degree(&p->above.terms))
        power = G_MININT;
    if (!is_single_term(p) || !is_single_term(&size) || power == G_MININT)
        return source_fail(source, place,
                           _("an uncertainty belongs to one coefficient, as in (2.5 ± 0.1)x"));
    return expansion_add_uncertainty(source, place, &p->above, terms, power);
}

static gboolean parse_term(Parser *parser, Operand *p)
{
    const char *start = parser->token.span.start;
    return parse_product(parser, p) &&
           (parser->token.kind != TOKEN_PLUS_MINUS || parse_uncertainty(parser, p, start));
}

/* In a list without commas, 1 -3 is two entries and 1 - 3i is one. */
static gboolean at_next_term(const Parser *parser)
{
    if (parser->token.kind != '+' && parser->token.kind != '-')
        return FALSE;
    return !parser->splits || parser->token.gap == 0 || parser_peek(parser).gap > 0;
}

gboolean parse_sum(Parser *parser, Operand *sum)
{
    if (!parse_term(parser, sum))
        return FALSE;
    for (int count = 1; at_next_term(parser); count++) {
        if (count == MOST_TERMS)
            return source_refuse(parser->source, parser->token.span, READ_ERROR_LIMIT,
                                 _("this sum has more terms than the limit of %d"), MOST_TERMS);
        const char *start = parser->token.span.start;
        int sign = parser->token.kind;
        if (parser->decimal_point.end == parser->consumed &&
            span_starts_with((Span){start, parser->lexer.text.end}, "+- "))
            return source_fail(
                parser->source, (Span){start, start + 2},
                _("this may be an uncertainty or a sum; write ± or +/-, or a minus"));
        g_auto(Operand) term = {0};
        pass_operator(parser);
        if ((!operand_is_list(sum) && !operand_open(parser, sum)) || !parse_term(parser, &term) ||
            !operate(parser, sum, sign, &term, parser_span_from(parser, start)))
            return FALSE;
    }
    return TRUE;
}
