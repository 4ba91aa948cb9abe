/* Which way a table's polynomials run, and where each power is: by its labels, else by its shape.
 */
#pragma once

#include "io/read/table/column-roles.h"

typedef struct {
    ColumnRoles *roles;
    Layout layout;
    /* The power of each position: of each column if the polynomials are rows, else of each row of
     * the body. NULL if they are plain lists in `order`. */
    int *powers;
    Order order;
    Basis basis;
} Arrangement;

/* May change the roles, and lists the columns that are left out as passed over. */
gboolean arrangement_find(Arrangement *arrangement, ColumnRoles *roles);
void arrangement_clear(Arrangement *arrangement);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arrangement, arrangement_clear)
