/* What the columns of a table hold, which way its polynomials run, and where each power is. */
#pragma once

#include "io/read/table/header-rows.h"

typedef enum {
    ROLE_EMPTY,
    ROLE_DATA,
    ROLE_NAMES,
    ROLE_POWERS,
    ROLE_COUNTER,
    ROLE_IGNORED,
} Role;

typedef struct {
    Role role;
    Heading heading;
    int cells; /* in the body */
    int numbers;
    int words;
    int powers;  /* cells such as x^2 */
    int indices; /* cells such as a2 */
} Column;

typedef struct {
    const HeaderRows *rows;
    Column *columns;
    int names; /* the column, or -1 */
    Layout layout;
    /* The power of each position: of each column if the polynomials are rows, else of each row of
     * the body. NULL if they are plain lists in `order`. */
    int *powers;
    Order order;
} ColumnRoles;

/* FALSE without a failure if the text is better read as statements. */
gboolean column_roles_find(ColumnRoles *roles, const HeaderRows *rows);
gboolean column_roles_settle(ColumnRoles *roles);
void column_roles_clear(ColumnRoles *roles);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ColumnRoles, column_roles_clear)
