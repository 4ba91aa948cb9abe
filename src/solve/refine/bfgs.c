/* Nocedal's two-loop recursion, with ℂⁿ taken as ℝ²ⁿ. */
#include "solve/refine/bfgs.h"

#include "linalg/triangle.h"

enum {
    MEMORY = 8
};

Secants secants_new(Workspace *workspace, int size)
{
    return (Secants){matrix_uninitialised(workspace, size, MEMORY),
                     matrix_uninitialised(workspace, size, MEMORY), 0};
}

static double inner(Matrix x, Matrix y)
{
    return creal(matrix_dot(x, y));
}

void secants_add(Secants *secants, Matrix step, Matrix before, Matrix after)
{
    if (!(inner(step, after) < 0.999 * inner(step, before))) {
        secants->count = 0; /* The curvature is not positive here. */
        return;
    }
    int slot = secants->count++ % MEMORY;
    matrix_copy(matrix_column(secants->steps, slot), step);
    matrix_copy(matrix_column(secants->changes, slot), before);
    matrix_add(matrix_column(secants->changes, slot), -1, after);
}

void secants_solve(const Secants *secants, Matrix r, Matrix direction)
{
    int oldest = MAX(secants->count - MEMORY, 0);
    double shares[MEMORY];
    for (int k = secants->count - 1; k >= oldest; k--) {
        Matrix step = matrix_column(secants->steps, k % MEMORY);
        Matrix change = matrix_column(secants->changes, k % MEMORY);
        shares[k % MEMORY] = inner(step, direction) / inner(step, change);
        matrix_add(direction, -shares[k % MEMORY], change);
    }
    triangle_solve(ADJOINT, r, direction);
    triangle_solve(AS_IS, r, direction);
    for (int k = oldest; k < secants->count; k++) {
        Matrix step = matrix_column(secants->steps, k % MEMORY);
        Matrix change = matrix_column(secants->changes, k % MEMORY);
        matrix_add(direction, shares[k % MEMORY] - inner(change, direction) / inner(step, change),
                   step);
    }
}
