/* Reads long lists and sums of plain decimals straight from their bytes. Large files hold little
 * else, and tokens and exact arithmetic take several times as long. */
#include "io/base/number.h"
#include "io/read/expression/value.h"

#include <string.h>

enum {
    SHORTEST_PLAIN = 200 /* bytes; below this the grammar is quick enough */
};

static const char *skip_blanks(const char *at, const char *end)
{
    while (at < end && *at == ' ')
        at++;
    return at;
}

/* Past the unsigned decimal at `at`; NULL if there is none, or if it may be the 000 of 1 000. */
static const char *take_decimal(Source *source, const char *at, const char *end,
                                gboolean is_negative, Number *number)
{
    double value;
    const char *after = number_scan(at, end, &value);
    if (after == at || (*at == '0' && g_ascii_isdigit(at[1])) ||
        !number_is_in_range(at, after, value))
        return NULL;
    *number = number_from_decimal(source, (Span){at, after}, is_negative ? 0 - value : value);
    return number->exact ? NULL : after;
}

/* [1.5, -3] or [1.5 -3]. Returns where it ends, or NULL. */
static const char *take_list(Source *source, Span line, Value *list)
{
    const char *at = skip_blanks(line.start + 1, line.end);
    for (Number number; list->numbers->len <= LIMIT_DEGREE;) {
        const char *after = take_decimal(source, at + (*at == '-'), line.end, *at == '-', &number);
        if (!after || (at = skip_blanks(after, line.end)) == line.end)
            return NULL;
        g_array_append_val(list->numbers, number);
        if (*at == ']')
            return at + 1;
        if (list->numbers->len == 1)
            list->is_sequence = list->has_commas = *at == ',';
        if (list->has_commas ? *at != ',' : at == after)
            return NULL;
        at = skip_blanks(at + list->has_commas, line.end);
    }
    return NULL;
}

/* The "*x^2" of a term. Returns where it ends, or NULL. */
static const char *take_power(const char *at, const char *end, char *variable, guint *power)
{
    const char *letter = at + (*at == '*');
    *power = letter < end && (*variable ? *letter == *variable : strchr("xszt", *letter) != NULL);
    if (!*power)
        return at;
    *variable = *letter;
    const char *digit =
        letter + 1 + (letter[1] == '^') + 2 * (letter[1] == '*' && letter[2] == '*');
    if (digit == letter + 1)
        return digit;
    for (at = digit, *power = 0; at < end && g_ascii_isdigit(*at) && *power <= LIMIT_DEGREE; at++)
        *power = 10 * *power + (*at - '0');
    return at > digit && *power <= LIMIT_DEGREE ? at : NULL;
}

/* 1.5*x^2 - 3x + 2, into `numbers` by their powers. Returns where it ends, or NULL. */
static const char *take_sum(Source *source, Span line, char *variable, GArray *numbers)
{
    const char *at = line.start, *after = NULL;
    for (; at < line.end && (!after || *at == '+' || *at == '-');
         at = skip_blanks(after, line.end)) {
        Number number = {*at == '-' ? -1 : 1};
        guint power;
        const char *start = skip_blanks(at + (*at == '+' || *at == '-'), line.end);
        after = g_ascii_isalpha(*start)
                    ? start
                    : take_decimal(source, start, line.end, *at == '-', &number);
        if (!after || !(after = take_power(after, line.end, variable, &power)) || after == start)
            return NULL;
        g_array_set_size(numbers, MAX(numbers->len, power + 1));
        if (g_array_index(numbers, Number, power).value != 0)
            return NULL;
        g_array_index(numbers, Number, power) = number;
    }
    return *variable ? after : NULL;
}

Value *parse_plain(Parser *parser)
{
    Source *source = parser->source;
    Span line = {parser->token.span.start, parser->lexer.text.end};
    if (span_size(line) < SHORTEST_PLAIN || memchr(line.start, '\n', SHORTEST_PLAIN) ||
        source->options->decimal || parser->continued_to || parser->depth > 0 ||
        strlen(parser->variable) > 1)
        return NULL;
    char variable[2] = {*parser->variable};
    g_autoptr(Value) list = value_new_numbers(line);
    g_autoptr(GArray) terms = g_array_new(FALSE, TRUE, sizeof(Number));
    const char *end = *line.start == '[' ? take_list(source, line, list)
                                         : take_sum(source, line, variable, terms);
    const char *next = end ? skip_blanks(end, line.end) : NULL;
    if (!end || end - line.start < SHORTEST_PLAIN ||
        (terms->len > 0 && parser_find_name(parser, variable)) ||
        (next < line.end && *next != ';' && (*next != '\n' || parser->joins_lines)))
        return NULL;
    list->place.end = end;
    parser_seek(parser, end);
    if (!source_store(source, list->place, terms->len + list->numbers->len) || terms->len == 0)
        return source->failure.cause ? NULL : g_steal_pointer(&list);
    parser_use_variable(parser, variable, list->place);
    Value *sum = value_new_poly(poly_from_numbers(source, list->place, (Number *)terms->data,
                                                  (int)terms->len, ORDER_ASCENDING, BASIS_POWER),
                                variable, list->place);
    if (sum)
        sum->is_bare = TRUE;
    return sum;
}
