/* Keeps OpenBLAS from starting threads that nobody has asked for. For programs, not libraries. */
#pragma once

/* Call first in main(). Afterwards the BLAS has one thread. */
void threads_init(void);
