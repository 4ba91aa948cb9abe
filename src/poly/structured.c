/* Multiplication and Bézout matrices. */
#include "poly/structured.h"

Matrix poly_to_vector(Workspace *workspace, const Poly *p)
{
    Matrix vector = matrix_uninitialised(workspace, p->degree + 1, 1);
    for (int j = 0; j <= p->degree; j++)
        matrix_set(vector, j, 0, p->coefficient[j]);
    return vector;
}

Poly *poly_from_vector(Matrix coefficients)
{
    Poly *p = poly_new(coefficients.rows - 1);
    for (int j = 0; j < coefficients.rows; j++)
        p->coefficient[j] += matrix_get(coefficients, j, 0); /* 0 + −0 is 0 */
    return poly_trim(p);
}

/* The entries of `to` that C(p) occupies: each column starts one row further down. */
static Matrix band_of(Matrix to, Matrix p)
{
    return (Matrix){to.data, p.rows, to.columns, to.stride + 1, to.field};
}

/* `p` in every column. */
static Matrix repeated(Matrix p, int columns)
{
    return (Matrix){p.data, p.rows, columns, 0, p.field};
}

void add_multiplication_matrix(Matrix to, double factor, Matrix p)
{
    matrix_add(band_of(to, p), factor, repeated(p, to.columns));
}

Matrix multiplication_matrix(Workspace *workspace, Matrix p, int columns)
{
    Matrix c = matrix_new(workspace, p.rows + columns - 1, columns);
    matrix_copy(band_of(c, p), repeated(p, columns));
    return c;
}

/* b[i][j] = b[i+1][j−1] + f[i+1]·g[j] − f[j]·g[i+1]. Above the diagonal this would add terms only
 * to cancel them later, so that half is mirrored. */
void fill_bezout_matrix(Matrix to, Matrix f, Matrix g)
{
    int m = to.columns;
    for (int j = 0; j < m; j++) {
        Matrix lower = matrix_block(to, j, j, m - j, 1);
        if (j > 0)
            matrix_copy(matrix_rows(lower, 0, m - j - 1),
                        matrix_block(to, j + 1, j - 1, m - j - 1, 1));
        matrix_add(lower, matrix_get(g, j, 0), matrix_rows(f, j + 1, m - j));
        matrix_add(lower, -matrix_get(f, j, 0), matrix_rows(g, j + 1, m - j));
    }
    matrix_mirror_lower(to);
}

/* Entry (i, l) sums f[a]·v[a + l − i − 1] over a > i when l ≤ i, and its negative over a ≤ i
 * otherwise. Each is the entry next along its diagonal plus one term. */
Matrix bezout_derivative(Workspace *workspace, Matrix f, Matrix v)
{
    int m = v.rows;
    Matrix to = matrix_uninitialised(workspace, m, m + 1);
    for (int l = m - 1; l >= 0; l--)
        matrix_continue(matrix_block(to, l, l, m - l, 1),
                        matrix_block(to, l + 1, l + 1, m - l - 1, 1), FALSE, matrix_get(v, l, 0),
                        matrix_rows(f, l + 1, m - l));
    for (int l = 1; l <= m; l++)
        matrix_continue(matrix_block(to, 0, l, l, 1), matrix_block(to, 0, l - 1, l - 1, 1), TRUE,
                        -matrix_get(v, l - 1, 0), matrix_rows(f, 0, l));
    return to;
}

Matrix shifted(Workspace *workspace, Matrix p, int power, int rows)
{
    Matrix result = matrix_new(workspace, rows, 1);
    matrix_copy(matrix_rows(result, power, p.rows), p);
    return result;
}
