/* What the cells that are no numbers mean. Where a cell may be NULL, it stands for an empty one. */
#pragma once

#include "io/read/keywords.h"
#include "io/read/table/cell.h"

/* Among powers, "1" is the constant. The members of a basis, such as T2, are indices. */
Heading cell_heading(const Cell *cell);

/* The letter of a basis, as in T2, P_2(x) or B_{2,3}; 0 if there is none. */
char cell_basis_letter(const Cell *cell);

/* Whether it can be a title, a heading or a unit, and is no number or formula with a slip in it. */
gboolean cell_is_wording(const Cell *cell);

/* Whether it is more like the name of a column than like a word of a title. */
gboolean cell_is_short_name(const Cell *cell);

/* F1, g, poly_2 */
gboolean cell_names_polynomial(const Cell *cell);

/* "sigma" and "error" may also name a polynomial, unless the label `before` is like "value". */
gboolean cell_may_name_uncertainty(const Cell *cell);
gboolean cell_names_uncertainty(const Cell *cell, const Cell *before);
