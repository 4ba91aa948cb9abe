/* The kernel of the stacked Bézout matrices, and the common factor that it encodes. */
#pragma once

#include "linalg/subspace.h"
#include "solve/spectral.h"

typedef struct {
    const Model *model;
    int degree;
    Matrix mix;     /* the combination of the polynomials that is paired with the others */
    int replaced;   /* the polynomial whose place it takes */
    Matrix pivot;   /* that combination, at the last update */
    double *scales; /* of the rows and columns of each Bézout matrix; NULL without weights */
    Kernel kernel;  /* of the scaled matrix */
    Gap gap;
} BezoutKernel;

BezoutKernel bezout_kernel_new(const Model *model, int degree);

/* For polynomials laid out like the model's. */
void bezout_kernel_update(BezoutKernel *bezout, Matrix coefficients);

/* The H whose recurrence Σ hⱼ·v[i + j] = 0 the kernel's vectors come closest to obeying. */
void bezout_kernel_factor(const BezoutKernel *bezout, Matrix gcd);
