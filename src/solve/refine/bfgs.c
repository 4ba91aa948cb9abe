/* Nocedal's two-loop recursion, with ℂⁿ taken as ℝ²ⁿ. */
#include "solve/refine/bfgs.h"

#include "linalg/triangle.h"

enum {
    MEMORY = 8
};

Bfgs bfgs_new(Workspace *workspace, int size)
{
    return (Bfgs){matrix_uninitialised(workspace, size, MEMORY),
                  matrix_uninitialised(workspace, size, MEMORY), 0};
}

static double inner(Matrix x, Matrix y)
{
    return creal(matrix_dot(x, y));
}

void bfgs_add(Bfgs *bfgs, Matrix step, Matrix before, Matrix after)
{
    if (!(inner(step, after) < 0.999 * inner(step, before))) {
        bfgs->count = 0; /* The curvature is not positive here. */
        return;
    }
    int slot = bfgs->count++ % MEMORY;
    matrix_copy(matrix_column(bfgs->steps, slot), step);
    matrix_copy(matrix_column(bfgs->changes, slot), before);
    matrix_add(matrix_column(bfgs->changes, slot), -1, after);
}

void bfgs_solve(const Bfgs *bfgs, Matrix r, Matrix direction)
{
    int oldest = MAX(bfgs->count - MEMORY, 0);
    double shares[MEMORY];
    for (int k = bfgs->count - 1; k >= oldest; k--) {
        Matrix step = matrix_column(bfgs->steps, k % MEMORY);
        Matrix change = matrix_column(bfgs->changes, k % MEMORY);
        shares[k % MEMORY] = inner(step, direction) / inner(step, change);
        matrix_add(direction, -shares[k % MEMORY], change);
    }
    triangle_solve(ADJOINT, r, direction);
    triangle_solve(AS_IS, r, direction);
    for (int k = oldest; k < bfgs->count; k++) {
        Matrix step = matrix_column(bfgs->steps, k % MEMORY);
        Matrix change = matrix_column(bfgs->changes, k % MEMORY);
        matrix_add(direction, shares[k % MEMORY] - inner(change, direction) / inner(step, change),
                   step);
    }
}
