/* The spellings of a number: 1.5e-3, 1,5, 1{,}5, 1.5D-03, 1.5f-3, 1.5`20*^-3, 1 000, 2i. */
#include "io/read/expression/token.h"

#include "io/base/number.h"
#include "io/read/expression/number/numbers.h"

#include <math.h>

enum {
    /* So many digits fit into 63 bits. */
    WORD_DIGITS = 18,
    EXPONENT_CAP = 100000000,
};

typedef struct {
    char digits[TOKEN_MOST_DIGITS + 2 + NUMBER_SIZE];
    int count;
    int exponent;
} Mantissa;

static gboolean is_digit(gunichar c)
{
    return c >= '0' && c <= '9';
}

static gunichar peek(const Lexer *lexer, const char *at)
{
    return lexer_take(lexer, &at);
}

static gboolean take_if(const Lexer *lexer, const char **at, const char *text)
{
    const char *next = *at;
    for (; *text; text++)
        if (lexer_take(lexer, &next) != (gunichar)*text)
            return FALSE;
    *at = next;
    return TRUE;
}

static int count_digits(const Lexer *lexer, const char *at)
{
    int count = 0;
    while (count < 8 && is_digit(lexer_take(lexer, &at)))
        count++;
    return count;
}

static int take_digits(const Lexer *lexer, const char **at, Mantissa *mantissa, gboolean fraction)
{
    const char *next = *at;
    while (lexer->only_looks && next < lexer->text.end && is_digit((guchar)*next))
        next++;
    int taken = (int)(next - *at);
    *at = next;

    for (gunichar c; is_digit(c = lexer_take(lexer, &next)); *at = next, taken++) {
        mantissa->exponent -= fraction;
        if (mantissa->count > TOKEN_MOST_DIGITS) {
            mantissa->exponent++;
            if (c != '0')
                mantissa->digits[TOKEN_MOST_DIGITS] = '1';
        } else if (c != '0' || mantissa->count > 0) {
            mantissa->digits[mantissa->count++] = c;
        }
    }
    return taken;
}

/* Typesetters put it between groups of digits. */
static gboolean take_thin_space(const Lexer *lexer, const char **at)
{
    Span rest = {*at, lexer->text.end};
    int size = span_starts_with(rest, "\u2009") || span_starts_with(rest, "\u202f")
                   ? 3
                   : 2 * span_starts_with(rest, "\\,");
    *at += size;
    return size > 0;
}

static int take_groups(const Lexer *lexer, const char **at, Mantissa *mantissa, gboolean fraction)
{
    int first = take_digits(lexer, at, mantissa, fraction), taken = first;
    while (fraction ? taken > 0 && taken % 3 == 0 : first > 0 && first <= 3) {
        const char *next = *at;
        if ((fraction || lexer->comma != COMMA_GROUPS || !take_if(lexer, &next, ",")) &&
            !take_thin_space(lexer, &next))
            break;
        int length = count_digits(lexer, next);
        if (length == 0 || length > 3 || (length < 3 && !fraction))
            break;
        *at = next;
        taken += take_digits(lexer, at, mantissa, fraction);
    }
    return taken;
}

static char take_mark(const Lexer *lexer, const char **at)
{
    const char *next = *at;
    char mark = 0;
    if (take_if(lexer, &next, "."))
        mark = peek(lexer, next) == '.' ? 0 : '.';
    else if (take_if(lexer, &next, "{,}") ||
             (lexer->comma == COMMA_DECIMAL && take_if(lexer, &next, ",")))
        mark = is_digit(peek(lexer, next)) ? ',' : 0;
    if (mark)
        *at = next;
    return mark;
}

static void skip_precision(const Lexer *lexer, const char **at)
{
    const char *next = *at;
    if (!take_if(lexer, &next, "`"))
        return;
    for (const char *before = lexer->at;
         before > lexer->text.start && before[-1] != '\n' && lexer->at - before < 200;)
        if (*--before == '`' && (before == lexer->text.start || g_ascii_isspace(before[-1])))
            return; /* it closes Markdown's `code` */
    *at = next;
    for (gunichar c; is_digit(c = lexer_take(lexer, &next)) || c == '.' || c == '`';)
        *at = next;
}

static gboolean take_exponent(const Lexer *lexer, const char **at, char mark, int *exponent)
{
    const char *next = *at;
    /* Mathematica writes 1.5*^-3, and PARI 1.5 E-3. */
    gunichar letter = take_if(lexer, &next, "*^") || (mark && take_if(lexer, &next, " E"))
                          ? 'e'
                          : lexer_take(lexer, &next);
    gboolean usual = letter == 'e' || letter == 'E';
    if (!usual && letter != 'd' && letter != 'D' && letter != 'f')
        return FALSE;
    gboolean negative = take_if(lexer, &next, "-");
    gboolean has_sign = negative || take_if(lexer, &next, "+");
    int length = count_digits(lexer, next);
    /* 2d+1 is a polynomial in d. */
    if (length == 0 || (!usual && (!mark || (has_sign && letter != 'f' && length < 2))))
        return FALSE;
    int size = 0;
    *at = next;
    for (gunichar c; is_digit(c = lexer_take(lexer, &next)); *at = next)
        size = MIN(10 * size + (int)(c - '0'), EXPONENT_CAP);
    *exponent += negative ? -size : size;
    return TRUE;
}

static char take_unit(const Lexer *lexer, const char **at)
{
    const char *next = *at;
    gunichar unit = take_if(lexer, &next, "im") ? 'i' : lexer_take(lexer, &next);
    gunichar after = peek(lexer, next);
    /* In 2i^2 the power belongs to the i alone. */
    if ((unit != 'i' && unit != 'j') || g_unichar_isalnum(after) || after == '^' || after == '_' ||
        take_if(lexer, &next, "**"))
        return 0;
    *at = next;
    return unit;
}

static double evaluate(Mantissa *mantissa)
{
    if (mantissa->count == 0)
        return 0;
    char *end = mantissa->digits + mantissa->count;
    *end++ = 'e';
    *end++ = mantissa->exponent < 0 ? '-' : '+';
    for (int size = ABS(mantissa->exponent), place = size < 100 ? 10 : 1000000000; place > 0;
         place /= 10)
        *end++ = (char)('0' + size / place % 10);
    double nearest = 0;
    number_scan(mantissa->digits, end, &nearest);
    return nearest == 0 ? INFINITY : nearest;
}

static void count_digits_shown(const Mantissa *mantissa, int decimals, Token *token)
{
    int zeros = 0;
    while (zeros < mantissa->count && mantissa->digits[mantissa->count - 1 - zeros] == '0')
        zeros++;
    token->place = mantissa->exponent;
    token->digits = digits_shown(mantissa->count, zeros, decimals, mantissa->exponent);
    token->divisor = 1;
    token->mantissa = mantissa->count > WORD_DIGITS ? -1 : 0;
    for (int k = 0; token->mantissa >= 0 && k < mantissa->count; k++)
        token->mantissa = 10 * token->mantissa + (mantissa->digits[k] - '0');
}

static void read_number(Lexer *lexer, Token *token, Mantissa *mantissa)
{
    mantissa->count = mantissa->exponent = 0;
    const char *at = lexer->at;
    int whole = take_groups(lexer, &at, mantissa, FALSE);
    gboolean may_lead_group = whole <= 3 && mantissa->count == whole;
    token->mark = take_mark(lexer, &at);
    int fraction = token->mark ? take_groups(lexer, &at, mantissa, TRUE) : 0;
    skip_precision(lexer, &at);
    gboolean has_exponent = take_exponent(lexer, &at, token->mark, &mantissa->exponent);

    token->kind = TOKEN_NUMBER;
    token->may_group = token->mark == ',' && may_lead_group && fraction == 3 && !has_exponent;
    token->unit = take_unit(lexer, &at);
    token->is_whole = !token->mark && !has_exponent;
    token->is_integer = token->is_whole && !token->unit;
    lexer->at = at;
    if (lexer->only_looks)
        return;
    count_digits_shown(mantissa, fraction, token);
    token->value = evaluate(mantissa);
}

void lexer_number(Lexer *lexer, Token *token)
{
    Mantissa mantissa;
    read_number(lexer, token, &mantissa);
}

gboolean lexer_exponent(Lexer *lexer, Token *token)
{
    int exponent = 0;
    if (!take_exponent(lexer, &lexer->at, 0, &exponent))
        return FALSE;
    token->value = exponent;
    return TRUE;
}

char *lexer_mantissa(const Lexer *lexer, const Token *token)
{
    if (token->is_whole && token->place > 0) {
        GString *digits = g_string_new(NULL);
        for (const char *at = token->span.start; at < token->span.end && *at != '`';) {
            gunichar c = lexer_take(lexer, &at);
            if (is_digit(c))
                g_string_append_c(digits, (char)c);
        }
        return g_string_free(digits, FALSE);
    }
    Lexer again = {lexer->text, token->span.start, lexer->comma};
    Mantissa mantissa;
    read_number(&again, &(Token){0}, &mantissa);
    return g_strndup(mantissa.digits, mantissa.count);
}
