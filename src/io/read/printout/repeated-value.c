/* Compares a value with that of the command before it. */
#include "io/read/printout/repeated-value.h"

/* MATLAB prints four decimals. */
#define PRINTED_ACCURACY 1e-3

static void add_value(Echo *echo, const Value *value)
{
    for (guint k = 0; value->members && k < value->members->len; k++)
        add_value(echo, value_member(value, k));
    if (value->members)
        return;
    const double complex *numbers =
        value->poly ? value->poly->coefficient : (double complex *)value->numbers->data;
    int count = value->poly ? value->poly->degree + 1 : (int)value->numbers->len;
    echo->count += count;
    for (int k = 0; k < count; k++) {
        echo->size += cabs(numbers[k]);
        echo->sum += numbers[k];
    }
}

Echo echo_expect(const Value *value, const char *name)
{
    Echo echo = {0};
    add_value(&echo, value);
    g_strlcpy(echo.name, name ? name : "", sizeof echo.name);
    return echo;
}

gboolean echo_matches(const Echo *echo, const Value *value, const char *name)
{
    if (echo->count == 0 || (name && !g_str_equal(name, "ans") && !g_str_equal(name, echo->name)))
        return FALSE;
    Echo printed = echo_expect(value, NULL);
    return printed.count == echo->count &&
           ABS(printed.size - echo->size) + cabs(printed.sum - echo->sum) <=
               PRINTED_ACCURACY * echo->size;
}
