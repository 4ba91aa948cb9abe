/* Matrices made of polynomials. A polynomial is here a vector of ascending coefficients, whose
 * leading ones may be zero. */
#pragma once

#include "linalg/matrix.h"
#include "poly/poly.h"

Matrix poly_to_vector(Workspace *workspace, const Poly *p);
Poly *poly_from_vector(Matrix coefficients);

/* to += factor·C(p), the matrix of multiplication by p: column j is p moved down j rows. */
void add_multiplication_matrix(Matrix to, double factor, Matrix p);

/* C(p) for multiplicands of `columns` coefficients. */
Matrix multiplication_matrix(Workspace *workspace, Matrix p, int columns);

/* Bez(f, g), the symmetric m × m matrix of (f(x)g(y) − f(y)g(x)) / (x − y), for two vectors of
 * m + 1 coefficients. `to` must be zero. */
void fill_bezout_matrix(Matrix to, Matrix f, Matrix g);

/* M(f, v), the m × (m + 1) matrix of g ↦ Bez(f, g)·v. */
Matrix bezout_derivative(Workspace *workspace, Matrix f, Matrix v);

/* xᵖᵒʷᵉʳ·p, in a vector of `rows` coefficients. */
Matrix shifted(Workspace *workspace, Matrix p, int power, int rows);
