/* A root with its multiplicity. Arrays of them are sorted by real, then imaginary part. */
#pragma once

#include <complex.h>

typedef struct {
    double complex z;
    int multiplicity;
} Root;
