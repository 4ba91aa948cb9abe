/* Products of matrices, and convolutions of vectors. */
#pragma once

#include "linalg/blas-room.h"
#include "linalg/matrix.h"

/* to += factor·operation(a)·b */
void matrix_add_product(Matrix to, double factor, Operation operation, Matrix a, Matrix b);
Matrix matrix_product(Workspace *workspace, Operation operation, Matrix a, Matrix b);

/* to += factor·(x ∗ y), where to.rows is x.rows + y.rows − 1. */
void matrix_add_convolution(Matrix to, double factor, Matrix x, Matrix y);

/* to += factor·C(x)ᴴ·y, the adjoint of that: entry j gains Σ conj(x[i])·y[i + j]. */
void matrix_add_correlation(Matrix to, double factor, Matrix x, Matrix y);

/* to −= x ∗ y, as if in twice the precision and then rounded. */
void matrix_subtract_convolution_accurately(Matrix to, Matrix x, Matrix y);
