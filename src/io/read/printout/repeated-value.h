/* In a pasted session a command's value is printed again, often with fewer digits. */
#pragma once

#include "io/read/expression/value.h"

/* What the printed value would be like, in whichever order its coefficients come. */
typedef struct {
    int count; /* 0 when no repetition is expected */
    double size;
    double complex sum;
    char name[TOKEN_NAME_SIZE];
} RepeatedValue;

/* `name` may be NULL. */
RepeatedValue repeated_value_expect(const Value *value, const char *name);
gboolean repeated_value_matches(const RepeatedValue *repeated, const Value *value,
                                const char *name);
