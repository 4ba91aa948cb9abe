/* One Householder reflector I − τ·v·vᴴ with v₀ = 1, in LAPACK's convention. */
#pragma once

#include "linalg/matrix.h"

/* Returns τ, and overwrites `x` with the one entry that the adjoint leaves of it, then v. */
double complex reflector_make(Matrix x);

/* b = (I − τ·v·vᴴ)·b. The first entry of `v` is not read. */
void reflector_apply(Matrix v, double complex tau, Matrix b);
