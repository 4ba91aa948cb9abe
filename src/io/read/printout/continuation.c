/* Decides whether a line that begins with a sign goes on with the line before it. */
#include "io/read/printout/continuation.h"

#include "io/read/expression/expression.h"

enum {
    /* A program breaks a line only when it is about this long. */
    FULL_LINE = 60
};

static int lowest_power(const Poly *p)
{
    int power = 0;
    while (power < p->degree && p->coefficient[power] == 0)
        power++;
    return power;
}

/* A minus may also begin a polynomial, so the powers must go on where they left off. */
static gboolean follows(const Value *before, const Poly *rest, gboolean is_spaced)
{
    gboolean is_wrapped =
        span_size(before->place) >= FULL_LINE && !span_has_any(before->place, " ");
    return (is_spaced || is_wrapped) &&
           (rest->degree < lowest_power(before->poly) || lowest_power(rest) > before->poly->degree);
}

Poly *parse_continuation(Parser *parser, const Value *before)
{
    int sign = parser->token.kind;
    if (!before->variable || !before->is_bare || (sign != '+' && sign != '-'))
        return NULL;
    const char *start = parser->token.span.start;
    gboolean is_spaced = parser_peek(parser).gap > 0;
    g_strlcpy(parser->variable, before->variable, sizeof parser->variable);
    parser->has_variable = FALSE;
    parser_set_comma(parser, COMMA_DECIMAL);
    g_autoptr(Value) sum = parse_value(parser);
    if (!sum || !sum->poly || sum->denominator || before->denominator)
        return NULL;
    Span place = parser_span_from(parser, start);
    const Poly *rest = sum->poly;
    gboolean is_list = !is_spaced && !parser->has_variable && span_has_any(place, " \t,");
    if (is_list || (sign == '-' && !follows(before, rest, is_spaced)) ||
        !source_spend(parser->source, place, before->poly->degree + rest->degree) ||
        !source_store(parser->source, place, MAX(rest->degree - before->poly->degree, 0)))
        return NULL;
    g_autoptr(Poly) whole = poly_add_multiple(before->poly, 1, rest);
    return poly_is_finite(whole) ? g_steal_pointer(&whole) : NULL;
}
