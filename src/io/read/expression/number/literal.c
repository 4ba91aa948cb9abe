/* Reads the usual constants from their bytes, and leaves the others to the grammar. */
#include "io/read/expression/number/literal.h"

#include "io/base/number.h"
#include "io/read/expression/arithmetic/terms.h"
#include "io/read/expression/list.h"
#include "poly/exact.h"

#include <string.h>

enum {
    /* In the units of source_spend(): enough for any number, and little for a table's cell. */
    WORK_PER_NUMBER = 32000,
    /* The digits of each side of a fraction that is read from its bytes. */
    LONGEST_SIDE = 9,
};

static gboolean read_by_grammar(Source *source, Span text, Number *number)
{
    Source own = source_begin(text, NULL, NULL);
    own.work = WORK_PER_NUMBER;
    Parser parser;
    parser_begin(&parser, &own, text);
    g_autoptr(Value) list = list_is_bare_next(&parser) ? parse_bare_list(&parser) : NULL;
    gboolean parsed =
        list && list->numbers && list->numbers->len == 1 && parser.token.kind == TOKEN_END;
    if (parsed) {
        *number = *value_number(list, 0);
        const Terms *exact = g_steal_pointer(&number->exact);
        if (exact)
            number_keep_exact(source, number, exact);
    }
    return source_end(&own, NULL) && parsed;
}

static int scan_exponent(const char *at, const char *end)
{
    int size = 0;
    for (const char *digit = at; digit < end; digit++)
        if (g_ascii_isdigit(*digit))
            size = MIN(10 * size + (*digit - '0'), G_MAXINT / 16);
    return end - at > 1 && at[1] == '-' ? -size : size;
}

Number number_from_decimal(Source *source, Span text, double value)
{
    Number number = {value};
    if (value == 0)
        return number;
    const char *first = text.start, *point = NULL, *end = text.end;
    for (; first < end && (*first < '1' || *first > '9'); first++)
        point = *first == '.' ? first : point;
    /* An exponent is short, but for zeros that pad it. */
    const char *letter = end;
    while (letter > first && end - letter < 8 && (letter[-1] | ' ') != 'e')
        letter--;
    end = letter > first && (letter[-1] | ' ') == 'e' ? letter - 1 : end;
    if (!point)
        point = memchr(first, '.', end - first);
    int zeros = 0, decimals = point ? (int)(end - point - 1) : 0;
    for (const char *at = end - 1; at > first && (*at == '0' || *at == '.'); at--)
        zeros += *at == '0';
    number.digits = digits_shown((int)(end - first) - (point && point > first), zeros, decimals,
                                 scan_exponent(end, text.end) - decimals);
    number.is_rounded = digits_are_rounded(number.digits, value);
    Number integer;
    if (number.is_rounded && !point && end == text.end && read_by_grammar(source, text, &integer))
        return integer;
    return number;
}

const char *literal_scan_decimal(Span text, double *value)
{
    const char *digits = text.start + (span_size(text) > 0 && strchr("+-", *text.start));
    const char *end = number_scan(digits, text.end, value);
    if (end == digits || !number_is_in_range(digits, end, *value))
        return NULL;
    *value = *text.start == '-' ? 0 - *value : *value;
    return end;
}

const char *literal_take_decimal(Source *source, Span text, Number *number)
{
    double value;
    text.end = literal_scan_decimal(text, &value);
    if (text.end)
        *number = number_from_decimal(source, text, value);
    return text.end;
}

static gboolean is_side(Span text, const Number *number)
{
    const char *digits = text.start + !g_ascii_isdigit(*text.start);
    return number->value != 0 && text.end - digits <= LONGEST_SIDE && !span_has_any(text, ".eE");
}

/* Divides `number`, which was read from `above`, by the integer after the slash. */
static const char *take_divisor(Source *source, Span above, const char *end, Number *number)
{
    Number divisor;
    Span below = {above.end + 1,
                  literal_take_decimal(source, (Span){above.end + 1, end}, &divisor)};
    if (!below.end || !is_side(above, number) || !is_side(below, &divisor) ||
        creal(divisor.value) < 0)
        return NULL;
    double p = creal(number->value), q = creal(divisor.value);
    if (q == 1)
        return below.end;
    *number = (Number){p / q, ABS(p) == 1 ? divisor.digits : number->digits, .is_computed = TRUE};
    digits_add(&number->digits, divisor.digits);
    if (divisor.digits.significant == 1 && *below.start == '1') /* a power of ten */
        return below.end;
    exact_use_thread();
    g_auto(Terms) ratio = terms_ratio((long)p, (long)q);
    number_keep_exact(source, number, &ratio);
    return below.end;
}

/* Adds the +2i or " + 2i" that `text` begins with to `number`. NULL if there is none. */
static const char *take_imaginary(Source *source, Span text, Number *number)
{
    int gap = span_size(text) > 3 && text.start[0] == ' ' && text.start[2] == ' ';
    const char *sign = text.start + gap, *digits = sign + 1 + gap;
    if (digits >= text.end || (*sign != '+' && *sign != '-') || !g_ascii_isdigit(*digits))
        return NULL;
    double value;
    const char *unit = literal_scan_decimal((Span){digits, text.end}, &value);
    if (!unit || unit == text.end || (*unit != 'i' && *unit != 'j'))
        return NULL;
    Number part = number_from_decimal(source, (Span){digits, unit}, value);
    if (part.exact)
        return NULL;
    part.value = *sign == '-' ? 0 - value : value;
    *number = number_from_parts(source, *number, part);
    return unit + 1;
}

const char *literal_take(Source *source, Span text, Number *number)
{
    gboolean is_bracketed = span_starts_with(text, "(");
    Span first = {text.start + is_bracketed, text.end};
    if (!(first.end = literal_take_decimal(source, first, number)))
        return NULL;
    if (first.end < text.end && *first.end == '/')
        return is_bracketed ? NULL : take_divisor(source, first, text.end, number);
    const char *end = take_imaginary(source, (Span){first.end, text.end}, number);
    if (is_bracketed)
        return end && end < text.end && *end == ')' ? end + 1 : NULL;
    return end ? end : first.end;
}

gboolean number_read(Source *source, Span text, Number *number)
{
    return literal_take(source, text, number) == text.end || read_by_grammar(source, text, number);
}
