/* Tallies the cells of each column, and gives it a role. */
#include "io/read/table/column-roles.h"

#include "io/read/expression/names.h"
#include "io/read/table/separator.h"

#include <string.h>

void column_roles_clear(ColumnRoles *roles)
{
    g_free(roles->columns);
}

int find_role(const ColumnRoles *roles, Role role)
{
    for (int k = 0; k < roles->rows->width; k++)
        if (roles->columns[k].role == role)
            return k;
    return -1;
}

int count_role(const ColumnRoles *roles, Role role)
{
    int count = 0;
    for (int k = 0; k < roles->rows->width; k++)
        count += roles->columns[k].role == role;
    return count;
}

int count_headings(const ColumnRoles *roles, HeadingKind kind, gboolean only_sure)
{
    int count = 0;
    for (int k = 0; k < roles->rows->width; k++)
        count += roles->columns[k].heading.kind == kind &&
                 (roles->columns[k].heading.is_sure || !only_sure);
    return count;
}

static void tally(Column *column, const Cell *cell)
{
    column->cells++;
    if (cell->kind == CELL_NUMBER || cell->kind == CELL_MISSING) {
        column->numbers++;
        return;
    }
    char name[8] = "";
    memcpy(name, cell->text.start, MIN(sizeof name - 1, (gsize)span_size(cell->text)));
    Heading heading = cell_heading(cell);
    column->words += cell->kind == CELL_WORD && !name_constant(name);
    column->powers += heading.kind == HEADING_POWER;
    column->indices += heading.kind == HEADING_INDEXED && heading.is_sure;
    column->chebyshev += cell_basis_letter(cell) == 'T';
}

int *numbers_down(const ColumnRoles *roles, int column)
{
    const Column *counts = &roles->columns[column];
    g_autofree int *numbers = g_new0(int, body_height(roles->rows));
    for (int k = 0; k < body_height(roles->rows); k++) {
        const Cell *cell = body_cell(roles->rows, k, column);
        Heading heading = cell_heading(cell);
        gboolean is_label = heading.kind == HEADING_POWER || heading.kind == HEADING_INDEXED;
        numbers[k] = counts->numbers == counts->cells ? cell_count(cell)
                     : is_label                       ? heading.number
                                                      : -1;
        if (numbers[k] < 0)
            return NULL;
    }
    return g_steal_pointer(&numbers);
}

int run_direction(const int *numbers, int count, int *least)
{
    int previous = -1, rises = 0, falls = 0, others = 0;
    *least = G_MAXINT;
    for (int k = 0; k < count; k++) {
        if (numbers[k] < 0)
            continue;
        if (previous >= 0)
            ++*(numbers[k] == previous + 1   ? &rises
                : numbers[k] == previous - 1 ? &falls
                                             : &others);
        previous = numbers[k];
        *least = MIN(*least, previous);
    }
    return others > 0 || (rises > 0) == (falls > 0) ? 0 : rises > 0 ? 1 : -1;
}

gboolean counts_from(const ColumnRoles *roles, int column, int start)
{
    g_autofree int *numbers = numbers_down(roles, column);
    int least = 0;
    return numbers &&
           (body_height(roles->rows) == 1
                ? numbers[0] == start
                : run_direction(numbers, body_height(roles->rows), &least) && least == start);
}

gboolean holds_basis_labels(const ColumnRoles *roles, int column)
{
    const TableRows *rows = roles->rows;
    for (int k = 0; k < body_height(rows); k++)
        if (body_row(rows, k)->count != body_row(rows, 0)->count)
            return FALSE;
    return roles->columns[column].chebyshev == body_height(rows) && body_height(rows) > 1 &&
           counts_from(roles, column, 0) && count_headings(roles, HEADING_POWER, TRUE) == 0 &&
           count_headings(roles, HEADING_INDEXED, TRUE) == 0;
}

static gboolean holds_power_labels(const ColumnRoles *roles, int column)
{
    const Column *counts = &roles->columns[column];
    Layout layout = roles->rows->grid->source->options->layout;
    if (holds_basis_labels(roles, column))
        return layout ? layout == LAYOUT_COLUMNS : roles->rows->width == 2 || roles->rows->header;
    if (counts->indices == counts->cells)
        return body_height(roles->rows) > 1 && counts_from(roles, column, 0);
    if (counts->powers == 0 || counts->powers + MIN(counts->numbers, 1) < counts->cells)
        return FALSE;
    g_autofree int *numbers = numbers_down(roles, column);
    gboolean has_constant = FALSE, has_higher = FALSE;
    for (int k = 0; numbers && k < body_height(roles->rows); k++) {
        has_constant |= numbers[k] == 0;
        has_higher |= numbers[k] > 1;
    }
    /* Lone letters are names, and between blanks "x^2 -1" is a polynomial. */
    return body_height(roles->rows) > 1 &&
           (has_constant || (has_higher && roles->rows->grid->separator != SEPARATOR_BLANKS));
}

static Role role_of(const ColumnRoles *roles, int index, gboolean is_first)
{
    const Column *column = &roles->columns[index];
    HeadingKind kind = column->heading.kind;
    const TableRows *rows = roles->rows;
    gboolean is_labelled = column_label(rows, index) != NULL;
    if (column->cells == 0)
        return ROLE_EMPTY;
    if (kind == HEADING_NAMES)
        return ROLE_NAMES;
    if (holds_power_labels(roles, index) && !column->heading.is_sure)
        return ROLE_POWERS;
    if (kind == HEADING_POWERS &&
        (column->numbers == column->cells || holds_power_labels(roles, index)))
        return ROLE_POWERS;
    if (column->numbers == 0 && (column->words > 0 || is_labelled || rows->grid->is_named_table) &&
        !(kind == HEADING_POWER && column->heading.is_sure) && kind != HEADING_INDEXED &&
        (is_labelled || (is_first && column->words + column->powers > 0) ||
         (body_height(roles->rows) > 1 && column->words == body_height(roles->rows) &&
          index == rows->width - 1)))
        return is_first || !is_labelled ? ROLE_NAMES : ROLE_IGNORED;
    if (index > 0 && column[-1].role == ROLE_DATA) {
        if (kind == HEADING_IMAGINARY && column[-1].heading.kind == HEADING_REAL)
            return ROLE_IMAGINARY;
        if (cell_names_uncertainty(column_label(rows, index), column_label(rows, index - 1)))
            return ROLE_UNCERTAINTY;
    }
    gboolean is_corner = is_first && (rows->header || rows->is_series) && !is_labelled;
    if ((kind == HEADING_COUNTER && column->heading.is_sure) ||
        ((kind == HEADING_COUNTER || is_corner) &&
         (counts_from(roles, index, 0) || counts_from(roles, index, 1))))
        return ROLE_COUNTER;
    return ROLE_DATA;
}

/* Outside .csv and .tsv, "2 x", "x -1" and "F: 1 2" are statements. */
static gboolean has_statements(const ColumnRoles *roles)
{
    const Grid *grid = roles->rows->grid;
    gboolean by_blanks = grid->separator == SEPARATOR_BLANKS;
    for (int k = 0; k < roles->rows->width; k++) {
        const Column *column = &roles->columns[k];
        gboolean is_clear = roles->rows->header &&
                            (!by_blanks || (roles->rows->shift && roles->rows->header->indent > 0));
        if ((column->role == ROLE_DATA && column->numbers < column->cells && !is_clear) ||
            (column->role == ROLE_NAMES && !is_clear && by_blanks &&
             (column->words < column->cells - column->numbers || (k > 0 && !roles->rows->header))))
            return TRUE;
    }
    int names = find_role(roles, ROLE_NAMES);
    for (int k = 0; names >= 0 && !roles->rows->header && k < body_height(roles->rows); k++) {
        const GridRow *row = body_row(roles->rows, k);
        const Cell *name = body_cell(roles->rows, k, names);
        if (row->numbers == 0 || (name && !name->is_quoted && span_has_any(name->text, ":+^*(")) ||
            (name && cell_heading(name).kind == HEADING_POWER && row->count == 2) ||
            (name && by_blanks && (row->count == 2 || span_has_any(name->text, "-"))))
            return TRUE;
    }
    return FALSE;
}

static void read_headings(ColumnRoles *roles)
{
    const TableRows *rows = roles->rows;
    gboolean has_zero = FALSE;
    for (int k = 0; k < rows->width; k++) {
        const Cell *label = column_label(rows, k);
        gboolean is_numbered = label && label->kind == CELL_NUMBER &&
                               (rows->header->numbers > 1 || cell_count(label) == 0);
        Heading heading = roles->columns[k].heading =
            is_numbered ? (Heading){HEADING_INDEXED, cell_count(label), TRUE} : cell_heading(label);
        has_zero |= heading.kind == HEADING_INDEXED && heading.number == 0;
    }
    /* p2, p1, p0 are coefficients, but p1, p2 are names. */
    if (!has_zero || count_headings(roles, HEADING_INDEXED, FALSE) < 3)
        for (int k = 0; k < rows->width; k++)
            if (roles->columns[k].heading.kind == HEADING_INDEXED &&
                !roles->columns[k].heading.is_sure)
                roles->columns[k].heading.kind = HEADING_OTHER;
}

gboolean column_roles_find(ColumnRoles *roles, const TableRows *rows)
{
    *roles = (ColumnRoles){rows, g_new0(Column, rows->width)};
    for (int index = 0; index < body_height(roles->rows); index++)
        for (int k = 0; k < body_row(roles->rows, index)->count; k++) {
            const Cell *cell = grid_cell(rows->grid, body_row(roles->rows, index), k);
            tally(&roles->columns[cell->column], cell);
        }
    read_headings(roles);
    gboolean is_first = TRUE;
    for (int k = 0; k < rows->width; k++) {
        roles->columns[k].role = role_of(roles, k, is_first);
        is_first &= roles->columns[k].role == ROLE_EMPTY;
    }
    return find_role(roles, ROLE_DATA) >= 0 &&
           (rows->grid->is_named_table || !has_statements(roles));
}
