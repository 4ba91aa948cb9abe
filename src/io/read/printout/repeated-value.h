/* In a pasted session a command's value is printed again, often with fewer digits. */
#pragma once

#include "io/read/expression/value.h"

/* What the printed value would be like, in whichever order its coefficients come. */
typedef struct {
    int count; /* 0 when no echo is expected */
    double size;
    double complex sum;
    char name[TOKEN_NAME_SIZE];
} Echo;

/* `name` may be NULL. */
Echo echo_expect(const Value *value, const char *name);
gboolean echo_matches(const Echo *echo, const Value *value, const char *name);
