/* Products: small ones in place, the others through GSL's interface to the BLAS. */
#include "linalg/product.h"

#include "linalg/kernels.h"

#include <gsl/gsl_blas.h>
#include <math.h>

/* Below this many multiplications, the BLAS spends most of its time packing and locking. */
enum {
    SMALL_PRODUCT = 1200
};

/* A longer product goes in slices of columns, so that it can be interrupted. */
#define LONG_PRODUCT 1e8
enum {
    SLICE = 256
};

/* GSL stores by rows, so it sees each matrix transposed and computes toᵀ += bᵀ·aᵀ. */
#define GSL_VIEW(Type, a) (&(Type){(a).columns, (a).rows, (a).stride, (a).data, NULL, 0})

static void add_large_product(Matrix to, double factor, Operation operation, Matrix a, Matrix b)
{
    if (to.field == FIELD_REAL) {
        gsl_blas_dgemm(CblasNoTrans, operation == AS_IS ? CblasNoTrans : CblasTrans, factor,
                       GSL_VIEW(gsl_matrix, b), GSL_VIEW(gsl_matrix, a), 1,
                       GSL_VIEW(gsl_matrix, to));
        return;
    }
    static const CBLAS_TRANSPOSE_t forms[] = {CblasNoTrans, CblasTrans, CblasConjTrans};
    gsl_complex alpha;
    gsl_complex one;
    GSL_SET_COMPLEX(&alpha, factor, 0);
    GSL_SET_COMPLEX(&one, 1, 0);
    gsl_blas_zgemm(CblasNoTrans, forms[operation], alpha, GSL_VIEW(gsl_matrix_complex, b),
                   GSL_VIEW(gsl_matrix_complex, a), one, GSL_VIEW(gsl_matrix_complex, to));
}

/* Four rows by two columns at a time, held in registers. */
VECTORISED static void add_small_product(Matrix to, double factor, Matrix a, Matrix b)
{
    for (int j = 0; j < to.columns; j += 2) {
        int other = MIN(j + 1, to.columns - 1);
        const double *left = matrix_address(b, 0, j);
        const double *right = matrix_address(b, 0, other);
        for (int row = 0; row < to.rows; row += 4) {
            int first = MIN(row, to.rows - 4);
            Lanes sums[2] = {0};
            const double *entries = a.data + first;
            for (int k = 0; k < a.columns; k++, entries += a.stride) {
                sums[0] += *(const Lanes *)entries * left[k];
                sums[1] += *(const Lanes *)entries * right[k];
            }
            for (int c = 0; c <= other - j; c++)
                for (int i = row - first; i < 4; i++)
                    to.data[(size_t)(j + c) * to.stride + first + i] += factor * sums[c][i];
        }
    }
}

void matrix_add_product(Matrix to, double factor, Operation operation, Matrix a, Matrix b)
{
    size_t work = (size_t)to.rows * to.columns * b.rows;
    if (work == 0)
        return;
    gboolean blocked = a.field == FIELD_REAL && operation == AS_IS && to.rows >= 4;
    if (blocked && work <= SMALL_PRODUCT) {
        add_small_product(to, factor, a, b);
        return;
    }
    if ((work > SMALL_PRODUCT / 4 && to.columns > 1) ||
        (operation == TRANSPOSED && a.field == FIELD_COMPLEX)) {
        add_large_product(to, factor, operation, a, b);
        return;
    }
    for (int j = 0; j < to.columns; j++)
        for (int k = 0; k < a.columns; k++) {
            const double *column = matrix_address(a, 0, k);
            if (operation == AS_IS) {
                column_add(a.field, a.rows, matrix_address(to, 0, j), factor * matrix_get(b, k, j),
                           column);
            } else {
                double complex dot = column_dot(a.field, a.rows, column, matrix_address(b, 0, j));
                matrix_set(to, k, j, matrix_get(to, k, j) + factor * dot);
            }
        }
}

Matrix matrix_product(Workspace *workspace, Operation operation, Matrix a, Matrix b)
{
    Matrix product = matrix_new(workspace, operation == AS_IS ? a.rows : a.columns, b.columns);
    if ((double)product.rows * b.rows * b.columns < LONG_PRODUCT) {
        matrix_add_product(product, 1, operation, a, b);
        return product;
    }
    for (int first = 0; first < b.columns && !workspace_poll(workspace); first += SLICE) {
        int count = MIN(SLICE, b.columns - first);
        matrix_add_product(matrix_columns(product, first, count), 1, operation, a,
                           matrix_columns(b, first, count));
    }
    return product;
}

void matrix_add_convolution(Matrix to, double factor, Matrix x, Matrix y)
{
    Matrix longer = x.rows >= y.rows ? x : y;
    Matrix shorter = x.rows >= y.rows ? y : x;
    for (int j = 0; j < shorter.rows; j++)
        column_add(to.field, longer.rows, matrix_address(to, j, 0),
                   factor * matrix_get(shorter, j, 0), longer.data);
}

void matrix_add_correlation(Matrix to, double factor, Matrix x, Matrix y)
{
    for (int j = 0; j < to.rows; j++)
        matrix_set(to, j, 0,
                   matrix_get(to, j, 0) +
                       factor * column_dot(to.field, x.rows, x.data, matrix_address(y, j, 0)));
}

/* A sum with the rounding errors made on the way (Ogita, Rump and Oishi's Dot2). */
typedef struct {
    double value;
    double error;
} Sum;

static void add_term(Sum *sum, double a, double b)
{
    double term = a * b;
    double total = sum->value + term;
    double part = total - sum->value;
    sum->error += fma(a, b, -term) + ((sum->value - (total - part)) + (term - part));
    sum->value = total;
}

void matrix_subtract_convolution_accurately(Matrix to, Matrix x, Matrix y)
{
    for (int t = 0; t < to.rows; t++) {
        Sum real = {creal(matrix_get(to, t, 0)), 0};
        Sum imaginary = {cimag(matrix_get(to, t, 0)), 0};
        for (int i = MAX(0, t - y.rows + 1); i <= MIN(t, x.rows - 1); i++) {
            const double *a = matrix_address(x, i, 0);
            const double *b = matrix_address(y, t - i, 0);
            add_term(&real, -a[0], b[0]);
            if (to.field == FIELD_COMPLEX) {
                add_term(&real, a[1], b[1]);
                add_term(&imaginary, -a[0], b[1]);
                add_term(&imaginary, -a[1], b[0]);
            }
        }
        matrix_set(to, t, 0, (real.value + real.error) + I * (imaginary.value + imaginary.error));
    }
}
