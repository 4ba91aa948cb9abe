/* What each column of a table holds, by its heading and its cells. */
#pragma once

#include "io/read/table/header-rows.h"
#include "io/read/table/labels.h"

typedef enum {
    ROLE_EMPTY,
    ROLE_DATA,
    ROLE_IMAGINARY, /* these two belong to the column of data before them */
    ROLE_UNCERTAINTY,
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
    int powers;    /* cells such as x^2 */
    int indices;   /* cells such as a2 */
    int chebyshev; /* cells such as T2 */
} Column;

typedef struct {
    const TableRows *rows;
    Column *columns;
} ColumnRoles;

/* FALSE if the text is better read as statements. */
gboolean column_roles_find(ColumnRoles *roles, const TableRows *rows);
void column_roles_clear(ColumnRoles *roles);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ColumnRoles, column_roles_clear)

/* The first column with that role, or -1. */
int find_role(const ColumnRoles *roles, Role role);
int count_role(const ColumnRoles *roles, Role role);
int count_headings(const ColumnRoles *roles, HeadingKind kind, gboolean only_sure);

/* The power or index of each row of the body by its cell in `column`; NULL if one has none. */
int *numbers_down(const ColumnRoles *roles, int column);

/* 1 if the numbers rise by ones, -1 if they fall by ones, else 0. Negative entries are left out. */
int run_direction(const int *numbers, int count, int *least);

/* Whether a column counts up from `start`, or down to it. */
gboolean counts_from(const ColumnRoles *roles, int column, int start);

/* Whether it is T0, T1, T2, which may name the rows or label their coefficients. */
gboolean holds_basis_labels(const ColumnRoles *roles, int column);
