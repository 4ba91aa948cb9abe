/* With Z moving the entries of each block down by one, G − Z·G·Zᴴ = P·Pᴴ − N·Nᴴ for generators P
 * and N with a column for each block. Rotations that keep this difference clear a row but for its
 * entry in the first column of P. That column is then one of Rᴴ, and moving it down by Z gives the
 * generators of the Schur complement. */
#include "linalg/schur.h"

#include "linalg/kernels.h"

#include <float.h>
#include <math.h>

enum {
    POLL_STEPS = 128,
    ROWS_AT_ONCE = 16, /* of R, which is stored by columns: two lines of the cache */
};

struct Schur {
    Workspace *workspace;
    int blocks;
    const int *starts;
    int *next; /* the first row of each block that is not eliminated */
    int rank;  /* the columns in use, of each generator */
    int steps;
    Matrix positive;
    Matrix negative;
};

/* x ← a·x + b·y and y ← c·x + d·y. A hyperbolic rotation is stable only if the second uses the new
 * x (Bojanczyk, Brent, Van Dooren and de Hoog, 1987). */
typedef struct {
    double complex a, b, c, d;
    gboolean hyperbolic;
} Rotation;

VECTORISED static void rotate_real(int count, double *restrict x, double *restrict y,
                                   const Rotation *rotation)
{
    double a = creal(rotation->a), b = creal(rotation->b);
    double c = creal(rotation->c), d = creal(rotation->d);
    gboolean hyperbolic = rotation->hyperbolic;
    for (int i = 0; i < count; i++) {
        double turned = a * x[i] + b * y[i];
        y[i] = c * (hyperbolic ? turned : x[i]) + d * y[i];
        x[i] = turned;
    }
}

/* The operator would look out for infinities, at many times the cost. */
static inline Pair times(double complex factor, Pair x)
{
    return creal(factor) * x + (Pair){-cimag(factor), cimag(factor)} * (Pair){x[1], x[0]};
}

VECTORISED static void rotate_complex(int count, Pair *restrict x, Pair *restrict y,
                                      Rotation rotation)
{
    for (int i = 0; i < count; i++) {
        Pair turned = times(rotation.a, x[i]) + times(rotation.b, y[i]);
        y[i] = times(rotation.c, rotation.hyperbolic ? turned : x[i]) + times(rotation.d, y[i]);
        x[i] = turned;
    }
}

static void rotate(const Schur *schur, Matrix x, Matrix y, Rotation rotation)
{
    for (int b = 0; b < schur->blocks; b++) {
        int count = schur->starts[b + 1] - schur->next[b];
        double *left = matrix_address(x, schur->next[b], 0);
        double *right = matrix_address(y, schur->next[b], 0);
        if (x.field == FIELD_REAL)
            rotate_real(count, left, right, &rotation);
        else
            rotate_complex(count, (Pair *)left, (Pair *)right, rotation);
    }
}

/* G − Z·G·Zᴴ is X·Eᴴ + E·Xᴴ, where E marks the first rows and X is `firsts` with those halved. */
Schur *schur_new(Workspace *workspace, Matrix firsts, const int *starts, double shift)
{
    int blocks = firsts.columns;
    Schur *schur = workspace_array(workspace, Schur, 1);
    *schur = (Schur){workspace,
                     blocks,
                     starts,
                     workspace_array(workspace, int, blocks),
                     blocks,
                     0,
                     matrix_new(workspace, firsts.rows, blocks + 1),
                     matrix_new(workspace, firsts.rows, blocks + 1)};
    for (int b = 0; b < blocks; b++) {
        schur->next[b] = starts[b];
        Matrix x = matrix_column(schur->positive, b);
        double diagonal = creal(matrix_get(firsts, starts[b], b));
        double size = sqrt(diagonal / 2);
        matrix_copy(x, matrix_column(firsts, b));
        matrix_set(x, starts[b], 0, diagonal + shift);
        for (int other = 0; other < blocks; other++)
            matrix_scale(matrix_rows(x, starts[other], 1), 0.5);
        matrix_scale(x, 0.5 / size);
        matrix_copy(matrix_column(schur->negative, b), x);
        matrix_set(schur->negative, starts[b], b, matrix_get(x, starts[b], 0) - size);
        matrix_set(x, starts[b], 0, matrix_get(x, starts[b], 0) + size);
    }
    return schur;
}

static void move_down(const Schur *schur, Matrix column)
{
    for (int b = 0; b < schur->blocks; b++) {
        int count = schur->starts[b + 1] - schur->next[b];
        if (count == 0)
            continue;
        memmove(matrix_address(column, schur->next[b] + 1, 0),
                matrix_address(column, schur->next[b], 0),
                sizeof(double) * column.field * (count - 1));
        matrix_set(column, schur->next[b], 0, 0);
    }
}

void schur_add_outer_product(Schur *schur, Matrix v)
{
    int first = schur->positive.rows - v.rows;
    matrix_copy(matrix_block(schur->positive, first, schur->rank, v.rows, 1), v);
    matrix_copy(matrix_block(schur->negative, first, schur->rank, v.rows, 1), v);
    move_down(schur, matrix_column(schur->negative, schur->rank++));
}

/* Gathers a row of a generator in its first column, and returns that entry. */
static double complex gather(const Schur *schur, Matrix generator, int row)
{
    for (int j = 1; j < schur->rank; j++) {
        double complex a = matrix_get(generator, row, 0);
        double complex b = matrix_get(generator, row, j);
        double size = sqrt(creal(a * conj(a)) + creal(b * conj(b)));
        if (b != 0 && square_is_safe(size * size))
            rotate(schur, matrix_column(generator, 0), matrix_column(generator, j),
                   (Rotation){conj(a) / size, conj(b) / size, -b / size, a / size});
    }
    return matrix_get(generator, row, 0);
}

/* Leaves the next column of Rᴴ first in the positive generator. */
static gboolean clear_row(Schur *schur, int block)
{
    if (++schur->steps % POLL_STEPS == 0 && workspace_poll(schur->workspace))
        return FALSE;
    int row = schur->next[block];
    double complex ratio =
        gather(schur, schur->negative, row) / gather(schur, schur->positive, row);
    double size = cabs(ratio);
    if (!(size < 1))
        return FALSE;
    double cosine = sqrt((1 - size) * (1 + size));
    rotate(schur, matrix_column(schur->positive, 0), matrix_column(schur->negative, 0),
           (Rotation){1 / cosine, -conj(ratio) / cosine, -ratio, cosine, TRUE});
    return TRUE;
}

static void leave_row(Schur *schur, int block)
{
    move_down(schur, matrix_column(schur->positive, 0));
    schur->next[block]++;
}

gboolean schur_step(Schur *schur, int block)
{
    if (!clear_row(schur, block))
        return FALSE;
    leave_row(schur, block);
    return TRUE;
}

/* The rows of `r` from `first` on become the adjoints of the columns. */
static void store_rows(Matrix r, int first, Matrix columns)
{
    for (int j = first; j < r.columns; j++) {
        int count = MIN(columns.columns, j - first + 1);
        double *to = matrix_address(r, first, j);
        if (r.field == FIELD_REAL)
            for (int i = 0; i < count; i++)
                to[i] = columns.data[(size_t)i * columns.stride + j];
        else
            for (int i = 0; i < count; i++)
                matrix_set(r, first + i, j, conj(matrix_get(columns, j, i)));
    }
}

gboolean schur_finish(Schur *schur, Matrix r)
{
    SCOPE(schur->workspace);
    int skipped = schur->positive.rows - r.rows;
    Matrix recent = matrix_uninitialised(schur->workspace, r.rows, ROWS_AT_ONCE);
    for (int b = 0; b < schur->blocks; b++)
        while (schur->next[b] < schur->starts[b + 1]) {
            if (!clear_row(schur, b))
                return FALSE;
            int row = schur->next[b] - skipped;
            int slot = row % ROWS_AT_ONCE;
            if (row >= 0) {
                matrix_copy(matrix_block(recent, row, slot, r.rows - row, 1),
                            matrix_block(schur->positive, skipped + row, 0, r.rows - row, 1));
                if (slot == ROWS_AT_ONCE - 1 || row == r.rows - 1)
                    store_rows(r, row - slot, matrix_columns(recent, 0, slot + 1));
            }
            leave_row(schur, b);
        }
    return TRUE;
}
