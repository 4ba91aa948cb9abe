/* Inverse and power iteration, and a QR factorisation that stops early. */
#include "linalg/subspace.h"

#include "linalg/dense.h"
#include "linalg/product.h"
#include "linalg/qr.h"
#include "linalg/reflector.h"
#include "linalg/triangle.h"

#include <math.h>

enum {
    SMALL_KERNEL = 100,
    SMALL_SWEEPS = 30,
    LARGE_SWEEPS = 8,
    POWER_STEPS = 100
};

Kernel kernel_new(Workspace *workspace, int size, int dimension)
{
    Matrix block = matrix_random(workspace, size, MIN(size, dimension + 1));
    return (Kernel){.vectors = matrix_columns(block, 0, dimension), .block = block};
}

static void estimate_values(Kernel *kernel, Workspace *workspace, Matrix r)
{
    Matrix image = r.rows <= SMALL_KERNEL ? matrix_product(workspace, AS_IS, r, kernel->block)
                                          : triangle_product(workspace, r, kernel->block);
    int dimension = kernel->vectors.columns;
    kernel->inside = 0;
    for (int j = 0; j < dimension; j++)
        kernel->inside = fmax(kernel->inside, matrix_norm(matrix_column(image, j)));
    kernel->outside =
        dimension < image.columns ? matrix_norm(matrix_column(image, dimension)) : INFINITY;
}

/* Returns how far the subspace moved. Orthonormalising after each half keeps the weaker vectors
 * from drowning in the stronger. */
static double sweep(Kernel *kernel, Workspace *workspace, Matrix r)
{
    SCOPE(workspace);
    Matrix before = matrix_clone(workspace, kernel->vectors);
    triangle_solve_many(workspace, ADJOINT, r, kernel->block);
    matrix_orthonormalise(workspace, kernel->block);
    triangle_solve_many(workspace, AS_IS, r, kernel->block);
    matrix_orthonormalise(workspace, kernel->block);
    if (workspace_interrupted(workspace))
        return 0;
    estimate_values(kernel, workspace, r);

    Matrix shared = matrix_product(workspace, ADJOINT, kernel->vectors, before);
    matrix_add(before, -1, matrix_product(workspace, AS_IS, kernel->vectors, shared));
    return matrix_norm(before);
}

/* For a triangle so singular that substitution overflows. */
static void decompose(Kernel *kernel, Workspace *workspace, Matrix r)
{
    SCOPE(workspace);
    double *values = workspace_array(workspace, double, r.rows);
    triangle_clear_lower(r);
    Matrix vectors;
    Matrix unused;
    if (!singular_decomposition(workspace, matrix_transpose(workspace, ADJOINT, r), values,
                                &vectors, &unused)) {
        matrix_copy(kernel->block, matrix_identity(workspace, r.rows, kernel->block.columns));
        kernel->inside = kernel->outside = 0;
        return;
    }
    for (int j = 0; j < kernel->block.columns; j++)
        matrix_copy(matrix_column(kernel->block, j), matrix_column(vectors, r.rows - 1 - j));
    estimate_values(kernel, workspace, r);
}

void kernel_update(Kernel *kernel, Workspace *workspace, Matrix r, double tolerance)
{
    triangle_regularise(r);
    if (r.rows <= SMALL_KERNEL)
        triangle_clear_lower(r);
    int sweeps = r.rows <= SMALL_KERNEL ? SMALL_SWEEPS : LARGE_SWEEPS;
    for (int count = 0; count < sweeps; count++) {
        double change = sweep(kernel, workspace, r);
        gboolean settled = kernel->warm && change * kernel->inside <= tolerance * kernel->outside;
        kernel->warm = TRUE;
        if (workspace_interrupted(workspace)) {
            matrix_zero(kernel->block);
            return;
        }
        if (!isfinite(change) || isnan(kernel->outside)) {
            decompose(kernel, workspace, r);
            return;
        }
        if (settled)
            return;
    }
}

void kernel_from_range(Kernel *kernel, Workspace *workspace, Matrix a, Matrix range,
                       double tolerance)
{
    SCOPE(workspace);
    int rank = range.columns - 1;
    double *values = workspace_array(workspace, double, range.columns);
    for (int count = 0; count < LARGE_SWEEPS; count++) {
        SCOPE(workspace);
        Matrix left = matrix_product(workspace, AS_IS, a, range);
        matrix_orthonormalise(workspace, left);
        Matrix right;
        Matrix unused;
        if (!singular_decomposition(workspace, matrix_product(workspace, ADJOINT, a, left), values,
                                    &right, &unused)) {
            matrix_copy(range, matrix_identity(workspace, range.rows, range.columns));
            kernel->inside = kernel->outside = 0;
            break;
        }
        Matrix before = matrix_clone(workspace, matrix_columns(range, 0, rank));
        matrix_copy(range, right);
        Matrix after = matrix_columns(range, 0, rank);
        matrix_add_product(before, -1, AS_IS, after,
                           matrix_product(workspace, ADJOINT, after, before));
        kernel->inside = values[rank];
        kernel->outside = values[rank - 1];
        if (count > 0 && matrix_norm(before) * kernel->inside <= tolerance * kernel->outside)
            break;
    }
    QR qr = qr_new(workspace, matrix_clone(workspace, matrix_columns(range, 0, rank)));
    matrix_zero(kernel->vectors);
    for (int j = 0; j < kernel->vectors.columns; j++)
        matrix_set(kernel->vectors, rank + j, j, 1);
    qr_apply(&qr, AS_IS, kernel->vectors);
}

double dominant_direction(Workspace *workspace, Matrix a, Matrix vector, double tolerance)
{
    SCOPE(workspace);
    matrix_copy(vector, matrix_random(workspace, a.columns, 1));
    matrix_normalise(vector);
    double value = 0;
    for (int count = 0; count < POWER_STEPS && !workspace_interrupted(workspace); count++) {
        SCOPE(workspace);
        Matrix image = matrix_product(workspace, AS_IS, a, vector);
        double size = matrix_normalise(image);
        if (size == 0 || !isfinite(size))
            return size;
        matrix_copy(vector, matrix_product(workspace, ADJOINT, a, image));
        value = matrix_normalise(vector);
        if (value - size <= tolerance * value)
            break;
    }
    return value;
}

double inverse_norm_beside(Workspace *workspace, Matrix r, Matrix unit, double tolerance)
{
    SCOPE(workspace);
    Matrix vector = matrix_random(workspace, r.columns, 1);
    matrix_normalise(vector);
    double value = 0;
    for (int count = 0; count < POWER_STEPS && !workspace_poll(workspace); count++) {
        triangle_solve(AS_IS, r, vector);
        matrix_add(vector, -matrix_dot(unit, vector), unit);
        double size = matrix_normalise(vector);
        triangle_solve(ADJOINT, r, vector);
        value = matrix_normalise(vector);
        if (!(value - size > tolerance * value))
            break;
    }
    return value;
}

Matrix dominant_rows(Workspace *workspace, Matrix a, int judged, int count)
{
    for (int row = 0; row < count && a.rows > count && !workspace_interrupted(workspace); row++) {
        SCOPE(workspace);
        Matrix rest = matrix_rows(a, row, a.rows - row);
        int pivot = 0;
        double largest = 0;
        for (int j = 0; j < judged; j++) {
            double norm = matrix_norm(matrix_column(rest, j));
            if (norm > largest) {
                largest = norm;
                pivot = j;
            }
        }
        Matrix v = matrix_clone(workspace, matrix_column(rest, pivot));
        reflector_apply(v, conj(reflector_make(v)), rest);
    }
    return matrix_rows(a, 0, count);
}
