/* Dense matrices over ℝ or ℂ. Code written with these serves both fields. */
#pragma once

#include "linalg/workspace.h"

#include <complex.h>

/* A view, passed by value, of entries stored column by column. A vector is one column.
 * Either dimension may be 0. A real matrix ignores the imaginary part of what it is given. */
typedef struct {
    double *data;
    int rows;
    int columns;
    int stride; /* entries from one column to the next */
    Field field;
} Matrix;

typedef enum {
    AS_IS,
    TRANSPOSED,
    ADJOINT,
} Operation;

/* Views */

static inline double *matrix_address(Matrix a, int row, int column)
{
    return a.data + ((size_t)column * a.stride + row) * a.field;
}

static inline Matrix matrix_block(Matrix a, int row, int column, int rows, int columns)
{
    return (Matrix){matrix_address(a, row, column), rows, columns, a.stride, a.field};
}

static inline Matrix matrix_rows(Matrix a, int first, int count)
{
    return matrix_block(a, first, 0, count, a.columns);
}

static inline Matrix matrix_columns(Matrix a, int first, int count)
{
    return matrix_block(a, 0, first, a.rows, count);
}

static inline Matrix matrix_column(Matrix a, int column)
{
    return matrix_columns(a, column, 1);
}

/* The entries of `vector` from `first` on, cut into columns. */
static inline Matrix matrix_reshape(Matrix vector, int first, int rows, int columns)
{
    return (Matrix){matrix_address(vector, first, 0), rows, columns, MAX(rows, 1), vector.field};
}

/* Column j is `vector` from entry j on. The columns overlap, so this is only for copying from. */
static inline Matrix matrix_hankel(Matrix vector, int columns)
{
    return (Matrix){vector.data, vector.rows - columns + 1, columns, 1, vector.field};
}

/* Entries */

static inline double complex matrix_get(Matrix a, int row, int column)
{
    const double *entry = matrix_address(a, row, column);
    return a.field == FIELD_REAL ? entry[0] : *(const double complex *)entry;
}

static inline void matrix_set(Matrix a, int row, int column, double complex value)
{
    double *entry = matrix_address(a, row, column);
    entry[0] = creal(value);
    if (a.field == FIELD_COMPLEX)
        entry[1] = cimag(value);
}

double matrix_magnitude(Matrix a, int row, int column);

/* New matrices */

Matrix matrix_new(Workspace *workspace, int rows, int columns); /* of zeros */
Matrix matrix_uninitialised(Workspace *workspace, int rows, int columns);
Matrix matrix_identity(Workspace *workspace, int rows, int columns);
Matrix matrix_random(Workspace *workspace, int rows, int columns);
Matrix matrix_clone(Workspace *workspace, Matrix a);
Matrix matrix_transpose(Workspace *workspace, Operation operation, Matrix a);

/* Changes in place. Factors that are NULL stand for ones. */

/* to = x + factor·y for vectors, where `x` lacks the first or the last entry. */
static inline void matrix_continue(Matrix to, Matrix x, gboolean lacks_first, double complex factor,
                                   Matrix y)
{
    int lone = lacks_first ? 0 : x.rows;
    int offset = lacks_first ? 1 : 0;
    if (to.field == FIELD_REAL) {
        to.data[lone] = creal(factor) * y.data[lone];
        for (int i = 0; i < x.rows; i++)
            to.data[offset + i] = x.data[i] + creal(factor) * y.data[offset + i];
        return;
    }
    matrix_set(to, lone, 0, factor * matrix_get(y, lone, 0));
    for (int i = 0; i < x.rows; i++)
        matrix_set(to, offset + i, 0, matrix_get(x, i, 0) + factor * matrix_get(y, offset + i, 0));
}

void matrix_zero(Matrix a);
void matrix_copy(Matrix to, Matrix from); /* `from` may be larger, or overlap further down */
void matrix_add(Matrix to, double complex factor, Matrix from);
void matrix_scale(Matrix a, double complex factor);
void matrix_divide(Matrix a, double complex divisor); /* an entry equal to it becomes exactly 1 */
void matrix_scale_by_power_of_two(Matrix a, int exponent);
void matrix_scale_rows(Matrix a, const double *factors);
void matrix_divide_rows(Matrix a, const double *divisors);
void matrix_scale_columns(Matrix a, const double *factors);
void matrix_mirror_lower(Matrix a); /* makes it symmetric, without conjugating */

/* Scales to unit Frobenius norm, unless it is zero, and returns the norm that it had. */
double matrix_normalise(Matrix a);

/* Measures */

/* The Frobenius norm, free of overflow and underflow on the way. */
double matrix_norm(Matrix a);
double matrix_weighted_norm(Matrix a, const double *row_weights);
double matrix_largest(Matrix a); /* among the real and imaginary parts */
gboolean matrix_is_finite(Matrix a);

/* xᴴ·y for two vectors. */
double complex matrix_dot(Matrix x, Matrix y);
