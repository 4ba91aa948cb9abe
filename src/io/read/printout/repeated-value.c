/* Compares a value with that of the command before it. */
#include "io/read/printout/repeated-value.h"

/* MATLAB prints four decimals. */
#define PRINTED_ACCURACY 1e-3

static void add_value(RepeatedValue *repeated, const Value *value)
{
    for (guint k = 0; value->members && k < value->members->len; k++)
        add_value(repeated, value_member(value, k));
    if (value->members)
        return;
    int count = value->poly ? value->poly->degree + 1 : (int)value->numbers->len;
    repeated->count += count;
    for (int k = 0; k < count; k++) {
        double complex number =
            value->poly ? value->poly->coefficient[k] : value_number(value, k)->value;
        repeated->size += cabs(number);
        repeated->sum += number;
    }
}

RepeatedValue repeated_value_expect(const Value *value, const char *name)
{
    RepeatedValue repeated = {0};
    add_value(&repeated, value);
    g_strlcpy(repeated.name, name ? name : "", sizeof repeated.name);
    return repeated;
}

gboolean repeated_value_matches(const RepeatedValue *repeated, const Value *value, const char *name)
{
    if (repeated->count == 0 ||
        (name && !g_str_equal(name, "ans") && !g_str_equal(name, repeated->name)))
        return FALSE;
    RepeatedValue printed = repeated_value_expect(value, NULL);
    return printed.count == repeated->count &&
           ABS(printed.size - repeated->size) + cabs(printed.sum - repeated->sum) <=
               PRINTED_ACCURACY * repeated->size;
}
