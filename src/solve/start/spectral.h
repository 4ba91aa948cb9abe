/* Common factors read off the singular vectors of a structured matrix, without iterating. */
#pragma once

#include "linalg/subspace.h"
#include "solve/core/model.h"

/* Singular values of that matrix, scaled to compare with Δ. */
typedef struct {
    double inside;  /* the largest that a GCD of the degree would make zero */
    double outside; /* the next; when it is far above Δ, no other minimum can compete */
} Gap;

static inline Gap gap_of(const Model *model, const Kernel *kernel)
{
    return (Gap){model->gap_unit * kernel->inside, model->gap_unit * kernel->outside};
}

/* Each fills `gcd`, whose degree must be below that of the model. */
typedef Gap (*SpectralFunc)(const Model *model, Matrix gcd);
Gap bezout_start(const Model *model, Matrix gcd);
Gap sylvester_start(const Model *model, Matrix gcd);

/* The second in quadratic time. FALSE when that would not pay, or is not accurate enough. */
gboolean fast_sylvester_start(const Model *model, Matrix gcd, Gap *gap);
