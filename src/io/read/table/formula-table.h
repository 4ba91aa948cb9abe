/* Tables whose cells hold whole polynomials: "F1, x^2 - 3x + 2". */
#pragma once

#include "io/read/table/grid.h"

/* FALSE without a failure if the grid is not of that kind. */
gboolean formula_table_read(const Grid *grid);
