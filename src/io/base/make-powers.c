/* Run by the build: prints the table of powers-of-ten.h, computed with long integers. */
#include "powers-of-ten.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    LIMBS = 128,
    ONE_AT = 64
};

/* Fixed point with ONE_AT limbs after the point, lowest limb first. */
typedef struct {
    uint32_t limb[LIMBS];
} Long;

static void times_ten(Long *n)
{
    uint64_t carry = 0;
    for (int k = 0; k < LIMBS; k++) {
        carry += (uint64_t)n->limb[k] * 10;
        n->limb[k] = (uint32_t)carry;
        carry >>= 32;
    }
}

static void over_ten(Long *n)
{
    uint64_t rest = 0;
    for (int k = LIMBS - 1; k >= 0; k--) {
        rest = rest << 32 | n->limb[k];
        n->limb[k] = (uint32_t)(rest / 10);
        rest %= 10;
    }
}

static uint64_t bits_from(const Long *n, int top)
{
    uint64_t bits = 0;
    for (int at = top; at > top - 64; at--)
        bits = bits << 1 | (n->limb[at / 32] >> at % 32 & 1);
    return bits;
}

int main(void)
{
    puts("#include \"io/base/powers-of-ten.h\"\nconst Bits128 powers_of_ten[] = {");
    for (int exponent = POWER_MIN; exponent <= POWER_MAX; exponent++) {
        Long n = {.limb[ONE_AT] = 1};
        for (int k = 0; k < exponent; k++)
            times_ten(&n);
        for (int k = 0; k > exponent; k--)
            over_ten(&n);
        int top = 32 * ONE_AT + power_of_ten_scale(exponent);
        printf("{0x%016" PRIx64 ", 0x%016" PRIx64 "},\n", bits_from(&n, top),
               bits_from(&n, top - 64));
    }
    puts("};");
    return ferror(stdout);
}
