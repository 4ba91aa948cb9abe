/* The leading 128 bits of each power of ten, rounded down. make-powers.c computes the table. */
#pragma once

#include <stdint.h>

enum {
    POWER_MIN = -364,
    POWER_MAX = 324,
    POWER_MAX_EXACT = 55, /* 10⁰ to 10⁵⁵ lose no bit */
};

typedef struct {
    uint64_t high;
    uint64_t low;
} Bits128;

extern const Bits128 powers_of_ten[POWER_MAX - POWER_MIN + 1];

static inline Bits128 power_of_ten(int exponent)
{
    return powers_of_ten[exponent - POWER_MIN];
}

/* ⌊log₂ 10^exponent⌋. */
static inline int power_of_ten_scale(int exponent)
{
    return (exponent * 1741647) >> 19;
}
