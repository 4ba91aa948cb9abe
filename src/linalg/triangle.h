/* Upper triangular matrices. What lies below the diagonal is never read. */
#pragma once

#include "linalg/matrix.h"

/* b = operation(r)⁻¹·b, for AS_IS or ADJOINT. A zero on the diagonal gives infinities. */
void triangle_solve(Operation operation, Matrix r, Matrix b);

/* In place. FALSE when the diagonal has a zero. */
G_GNUC_WARN_UNUSED_RESULT gboolean triangle_invert(Matrix r);

/* Raises `*condition` to an estimate of that of `r` in the 1-norm, unless it is NULL. */
void triangle_note_condition(Matrix r, double *condition);

/* Raises diagonal entries to the rounding level of their column, so that solving stays finite. */
void triangle_regularise(Matrix r);

/* Writes the zeros below the diagonal. */
void triangle_clear_lower(Matrix r);
