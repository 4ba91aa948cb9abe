/* The innermost loops of every small factorisation. */
#include "linalg/reflector.h"

#include "linalg/kernels.h"

#include <float.h>
#include <math.h>

double complex reflector_make(Matrix x)
{
    int count = (x.rows - 1) * (int)x.field;
    double *tail = matrix_address(x, 1, 0);
    double complex head = matrix_get(x, 0, 0);
    double tail_square = real_dot(count, tail, tail);
    if (tail_square == 0 && matrix_largest(matrix_rows(x, 1, x.rows - 1)) == 0)
        return 0;
    double square = tail_square + creal(head) * creal(head) + cimag(head) * cimag(head);
    double norm = square_is_safe(square) ? sqrt(square) : matrix_norm(x);
    if (norm < DBL_MIN)
        return 0;
    double beta = -copysign(norm, creal(head));
    if (cimag(head) == 0)
        real_scale(count, tail, 1 / (creal(head) - beta));
    else
        matrix_scale(matrix_rows(x, 1, x.rows - 1), 1 / (head - beta));
    matrix_set(x, 0, 0, beta);
    return (beta - head) / beta;
}

/* Four columns at a time, so that their sums do not wait for each other. */
VECTORISED static void apply_real(int rows, const double *v, double tau, double *b, size_t stride,
                                  int columns)
{
    int whole = 1 + (rows - 1) / 4 * 4;
    for (; columns >= 4; columns -= 4, b += 4 * stride) {
        double *c[] = {b, b + stride, b + 2 * stride, b + 3 * stride};
        Lanes sums[4] = {0};
        for (int i = 1; i < whole; i += 4)
            for (int k = 0; k < 4; k++)
                sums[k] += *(const Lanes *)(v + i) * *(const Lanes *)(c[k] + i);
        double dots[4];
        for (int k = 0; k < 4; k++)
            dots[k] = (sums[k][0] + sums[k][2]) + (sums[k][1] + sums[k][3]) + c[k][0];
        for (int i = whole; i < rows && i < whole + 3; i++)
            for (int k = 0; k < 4; k++)
                dots[k] += v[i] * c[k][i];
        for (int k = 0; k < 4; k++) {
            dots[k] *= tau;
            c[k][0] -= dots[k];
        }
        for (int i = 1; i < whole; i += 4)
            for (int k = 0; k < 4; k++)
                *(Lanes *)(c[k] + i) -= dots[k] * *(const Lanes *)(v + i);
        for (int i = whole; i < rows && i < whole + 3; i++)
            for (int k = 0; k < 4; k++)
                c[k][i] -= dots[k] * v[i];
    }
    for (; columns > 0; columns--, b += stride) {
        double dot = tau * (b[0] + real_dot(rows - 1, v + 1, b + 1));
        b[0] -= dot;
        real_add(rows - 1, b + 1, -dot, v + 1);
    }
}

void reflector_apply(Matrix v, double complex tau, Matrix b)
{
    if (tau == 0)
        return;
    if (v.field == FIELD_REAL) {
        apply_real(v.rows, v.data, creal(tau), b.data, b.stride, b.columns);
        return;
    }
    const double *tail = matrix_address(v, 1, 0);
    for (int j = 0; j < b.columns; j++) {
        double *column = matrix_address(b, 1, j);
        double complex head = matrix_get(b, 0, j);
        double complex dot = tau * (head + column_dot(FIELD_COMPLEX, v.rows - 1, tail, column));
        matrix_set(b, 0, j, head - dot);
        column_add(FIELD_COMPLEX, v.rows - 1, column, -dot, tail);
    }
}
