/* Calls into LAPACK. It prints and may loop on a NaN, so none gets in. */
#include "linalg/dense.h"

#include "linalg/kernels.h"

#include <lapacke.h>

gboolean lu_solve(Workspace *workspace, Matrix a, Matrix b)
{
    if (!matrix_is_finite(a))
        return FALSE;
    SCOPE(workspace);
    lapack_int *pivots = workspace_array(workspace, lapack_int, a.rows);
    lapack_int info = a.field == FIELD_REAL
                          ? LAPACKE_dgesv_work(LAPACK_COL_MAJOR, a.rows, b.columns, a.data,
                                               a.stride, pivots, b.data, b.stride)
                          : LAPACKE_zgesv_work(LAPACK_COL_MAJOR, a.rows, b.columns, complex_data(a),
                                               a.stride, pivots, complex_data(b), b.stride);
    return info == 0 && matrix_is_finite(b);
}

gboolean singular_decomposition(Workspace *workspace, Matrix a, double *values, Matrix *left,
                                Matrix *right_adjoint)
{
    if (!matrix_is_finite(a))
        return FALSE;
    int size = left ? MIN(a.rows, a.columns) : 0;
    Matrix u = matrix_uninitialised(workspace, a.rows, size);
    Matrix v = matrix_uninitialised(workspace, size, a.columns);
    if (left) {
        *left = u;
        *right_adjoint = v;
    }
    char job = left ? 'S' : 'N';
    if (a.field == FIELD_REAL)
        return LAPACKE_dgesdd(LAPACK_COL_MAJOR, job, a.rows, a.columns, a.data, a.stride, values,
                              u.data, u.stride, v.data, v.stride) == 0;
    return LAPACKE_zgesdd(LAPACK_COL_MAJOR, job, a.rows, a.columns, complex_data(a), a.stride,
                          values, complex_data(u), u.stride, complex_data(v), v.stride) == 0;
}

gboolean hessenberg_eigenvalues(Workspace *workspace, Matrix a, double complex *values)
{
    if (!matrix_is_finite(a))
        return FALSE;
    SCOPE(workspace);
    int size = a.rows;
    double *scales = workspace_array(workspace, double, size);
    lapack_int low = 0;
    lapack_int high = 0;
    if (a.field == FIELD_COMPLEX)
        return LAPACKE_zgebal(LAPACK_COL_MAJOR, 'S', size, complex_data(a), a.stride, &low, &high,
                              scales) == 0 &&
               LAPACKE_zhseqr(LAPACK_COL_MAJOR, 'E', 'N', size, low, high, complex_data(a),
                              a.stride, values, NULL, 1) == 0;

    double *real = workspace_array(workspace, double, size);
    double *imaginary = workspace_array(workspace, double, size);
    if (LAPACKE_dgebal(LAPACK_COL_MAJOR, 'S', size, a.data, a.stride, &low, &high, scales) != 0 ||
        LAPACKE_dhseqr(LAPACK_COL_MAJOR, 'E', 'N', size, low, high, a.data, a.stride, real,
                       imaginary, NULL, 1) != 0)
        return FALSE;
    for (int i = 0; i < size; i++)
        values[i] = real[i] + I * imaginary[i];
    return TRUE;
}
