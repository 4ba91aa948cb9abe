/* Cholesky factorisation in quadratic time, of a Hermitian matrix G whose blocks are Toeplitz: the
 * generalised Schur algorithm (Kailath and Sayed, 1995). It holds no more than a few vectors. */
#pragma once

#include "linalg/matrix.h"

typedef struct Schur Schur;

/* Block b has the rows and columns from starts[b] to before starts[b + 1]. Column b of `firsts` is
 * the first of those columns. `shift` is added to the diagonal, which must have been positive. */
Schur *schur_new(Workspace *workspace, Matrix firsts, const int *starts, double shift);

/* Eliminates the next unknown of a block. FALSE when its pivot is not positive, or the work was
 * interrupted; nothing more can be done then. */
gboolean schur_step(Schur *schur, int block);

/* Adds v·vᴴ to the last v.rows rows and columns, which must be whole blocks that no step has
 * touched. At most once. */
void schur_add_outer_product(Schur *schur, Matrix v);

/* Eliminates all the unknowns in order, and leaves in the upper triangle `r` the last rows and
 * columns of the R in G = Rᴴ·R. Below its diagonal, `r` is undefined. */
gboolean schur_finish(Schur *schur, Matrix r);
