/* A number within an expression: its exact value, and the uncertainty of its last digits. */
#include "config.h"

#include "io/read/expression/primary.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum {
    /* The exact arithmetic takes no longer integers than this. */
    MOST_INTEGER_DIGITS = 20000
};

/* The 5 of 1.234(5) is the uncertainty of the last digits. The 12 of 1234(12) and the 1.2 of
 * 12.3(1.2) are that only in a list of numbers, and else factors. */
static gboolean parse_last_digits(Parser *parser, Operand *p, const Token *number)
{
    Lexer lexer = parser->lexer;
    Token size, close, after;
    lexer_next(&lexer, &size);
    lexer_next(&lexer, &close);
    if (size.kind != TOKEN_NUMBER || size.unit || size.mantissa < 0 || close.kind != ')')
        return TRUE;
    if (number->mark != '.' || !size.is_integer) {
        if (size.place != number->place || size.value >= number->value)
            return TRUE;
        lexer_next(&lexer, &after);
        gboolean ends_entry = after.kind == TOKEN_EXPONENT || (parser->splits && after.gap > 0) ||
                              (after.kind < 128 && strchr(",;]}\n", after.kind));
        if (parser->has_variable || !ends_entry) {
            g_autofree char *quote = span_quote((Span){number->span.start, close.span.end});
            source_assume(parser->source, CHOICE_NONE,
                          _("“%s” was taken as a product, not as an uncertainty."), quote);
            return TRUE;
        }
    }
    if (ABS(number->place) > TOKEN_MOST_DIGITS)
        return source_fail_range(parser->source, size.span);
    parser_seek(parser, close.span.end);
    g_auto(Terms) uncertainty = terms_decimal(&(fmpz){size.mantissa}, number->place);
    return expansion_add_uncertainty(parser->source, size.span, &p->above, &uncertainty, 0);
}

gboolean parse_number(Parser *parser, Operand *p)
{
    const Token *token = &parser->token;
    /* The integers of a fraction may each be beyond doubles. */
    gboolean is_whole = token->is_whole;
    if (is_whole ? token->place > MOST_INTEGER_DIGITS : !isfinite(token->value))
        return source_fail_range(parser->source, token->span);
    fmpz_t mantissa = {0};
    g_autofree char *digits = token->mantissa < 0 ? lexer_mantissa(&parser->lexer, token) : NULL;
    if (digits)
        fmpz_set_str(mantissa, digits, 10);
    else
        fmpz_set_si(mantissa, token->mantissa);
    Terms *terms = &p->above.terms;
    *terms = terms_decimal(mantissa, is_whole ? 0 : token->place);
    fmpz_clear(mantissa);
    if (token->divisor != 1)
        fmpz_set_si(terms->denominator, token->divisor);
    if (token->unit)
        terms_times_i(terms);
    terms->is_rounded = !is_whole && digits_are_rounded(token->digits, token->value);
    p->above.digits = token->digits;
    p->above.is_computed = token->divisor != 1;
    Token number = *token;
    parser_pass_number(parser);
    return token->kind != '(' || token->gap > 0 || number.unit ||
           parse_last_digits(parser, p, &number);
}
