/* Householder QR, and what is solved with it. */
#pragma once

#include "linalg/matrix.h"

typedef struct {
    Workspace *workspace;
    Matrix factors; /* R on and above the diagonal, the reflectors below */
    int block;      /* reflectors that are applied together */
    Matrix t;       /* the triangular factor of each block, side by side */
    int *ends;      /* for each block, the row after the last that it changes */
} QR;

/* Overwrites `a`, of any shape. Zeros at the foot of the leading columns cost nothing, so a
 * banded matrix is cheap. */
QR qr_new(Workspace *workspace, Matrix a);

/* b = Q·b for AS_IS, b = Qᴴ·b for ADJOINT. */
void qr_apply(const QR *qr, Operation operation, Matrix b);

/* The square R of a matrix that is not wide. */
static inline Matrix qr_triangle(const QR *qr)
{
    return matrix_rows(qr->factors, 0, qr->factors.columns);
}

/* Replaces the columns by orthonormal ones; each leading set keeps its span. */
void matrix_orthonormalise(Workspace *workspace, Matrix a);

/* The x that minimises ‖a·x − b‖, as a view of the top of `b`. Overwrites both. */
Matrix least_squares(Workspace *workspace, Matrix a, Matrix b);

/* The x that minimises ‖objective·(x, 1)‖ subject to constraints·(x, 1) = 0. For `condition`,
 * see triangle_note_condition(). */
Matrix constrained_least_squares(Workspace *workspace, Matrix objective, Matrix constraints,
                                 double *condition);

/* The QR factorisation of a tall matrix that arrives in blocks of rows and is never held whole. */
typedef struct {
    Workspace *workspace;
    Matrix buffer;
    int filled;
} Stack;

Stack stack_new(Workspace *workspace, int columns, int largest_block, size_t total_rows);

/* The next rows, all zero, to be filled before the next call. */
Matrix stack_push(Stack *stack, int rows);

/* Rows that are a unitary image of all that were pushed, less some rows of zeros. */
static inline Matrix stack_rows(const Stack *stack)
{
    return matrix_rows(stack->buffer, 0, stack->filled);
}

/* The square R, with zeros below its diagonal. */
Matrix stack_finish(Stack *stack);
