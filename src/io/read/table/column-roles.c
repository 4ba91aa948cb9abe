/* Reads the meaning of a table from its labels, and from its shape where it has none. */
#include "config.h"

#include "io/read/table/column-roles.h"

#include "io/read/expression/names.h"
#include "io/read/stated-order.h"
#include "io/read/table/separator.h"

#include <glib/gi18n-lib.h>
#include <string.h>

void column_roles_clear(ColumnRoles *roles)
{
    g_free(roles->columns);
    g_free(roles->powers);
}

static Source *source_of(const ColumnRoles *roles)
{
    return roles->rows->grid->source;
}

static int height(const ColumnRoles *roles)
{
    return roles->rows->end - roles->rows->first;
}

static const GridRow *body_row(const ColumnRoles *roles, int index)
{
    return grid_row(roles->rows->grid, roles->rows->first + index);
}

static const Cell *body_cell(const ColumnRoles *roles, int index, int column)
{
    return grid_at(roles->rows->grid, body_row(roles, index), column);
}

static Span body_place(const ColumnRoles *roles)
{
    return body_row(roles, 0)->line;
}

/* The first column with that role, or -1. */
static int find_role(const ColumnRoles *roles, Role role)
{
    for (int k = 0; k < roles->rows->width; k++)
        if (roles->columns[k].role == role)
            return k;
    return -1;
}

static int count_role(const ColumnRoles *roles, Role role)
{
    int count = 0;
    for (int k = 0; k < roles->rows->width; k++)
        count += roles->columns[k].role == role;
    return count;
}

static int count_headings(const ColumnRoles *roles, HeadingKind kind, gboolean only_sure)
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
}

/* The power or index of each row of the body by its cell in `column`; NULL if one has none. */
static int *numbers_down(const ColumnRoles *roles, int column)
{
    const Column *counts = &roles->columns[column];
    g_autofree int *numbers = g_new(int, height(roles));
    for (int k = 0; k < height(roles); k++) {
        const Cell *cell = body_cell(roles, k, column);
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

/* 1 if the numbers rise by ones, -1 if they fall by ones, else 0. Negative entries are left out. */
static int run_direction(const int *numbers, int count, int *least)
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

/* Whether a column counts up from `start`, or down to it. */
static gboolean counts_from(const ColumnRoles *roles, int column, int start)
{
    g_autofree int *numbers = numbers_down(roles, column);
    int least = 0;
    return numbers &&
           (height(roles) == 1 ? numbers[0] == start
                               : run_direction(numbers, height(roles), &least) && least == start);
}

static gboolean holds_power_labels(const ColumnRoles *roles, int column)
{
    const Column *counts = &roles->columns[column];
    if (counts->indices == counts->cells)
        return height(roles) > 1 && counts_from(roles, column, 0);
    if (counts->powers == 0 || counts->powers + MIN(counts->numbers, 1) < counts->cells)
        return FALSE;
    g_autofree int *numbers = numbers_down(roles, column);
    gboolean has_constant = FALSE, has_higher = FALSE;
    for (int k = 0; numbers && k < height(roles); k++) {
        has_constant |= numbers[k] == 0;
        has_higher |= numbers[k] > 1;
    }
    /* Lone letters are names, and between blanks "x^2 -1" is a polynomial. */
    return height(roles) > 1 &&
           (has_constant || (has_higher && roles->rows->grid->separator != SEPARATOR_BLANKS));
}

static Role role_of(const ColumnRoles *roles, int index, gboolean is_first)
{
    const Column *column = &roles->columns[index];
    HeadingKind kind = column->heading.kind;
    const HeaderRows *rows = roles->rows;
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
         (height(roles) > 1 && column->words == height(roles) && index == rows->width - 1)))
        return is_first || !is_labelled ? ROLE_NAMES : ROLE_IGNORED;
    gboolean is_corner = is_first && rows->header && !is_labelled;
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
        gboolean is_clear = roles->rows->header && !by_blanks;
        if ((column->role == ROLE_DATA && column->numbers < column->cells && !is_clear) ||
            (column->role == ROLE_NAMES && !is_clear && by_blanks &&
             (column->words < column->cells - column->numbers || (k > 0 && !roles->rows->header))))
            return TRUE;
    }
    for (int k = 0; roles->names >= 0 && !roles->rows->header && k < height(roles); k++) {
        const GridRow *row = body_row(roles, k);
        const Cell *name = body_cell(roles, k, roles->names);
        if (row->numbers == 0 || (name && !name->is_quoted && span_has_any(name->text, ":+^*(")) ||
            (name && cell_heading(name).kind == HEADING_POWER && row->count == 2) ||
            (name && by_blanks && (row->count == 2 || span_has_any(name->text, "-"))))
            return TRUE;
    }
    return FALSE;
}

static void read_headings(ColumnRoles *roles)
{
    const HeaderRows *rows = roles->rows;
    gboolean has_zero = FALSE;
    for (int k = 0; k < rows->width; k++) {
        const Cell *label = column_label(rows, k);
        gboolean is_numbered = label && label->kind == CELL_NUMBER && rows->header->numbers > 1;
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

gboolean column_roles_find(ColumnRoles *roles, const HeaderRows *rows)
{
    *roles = (ColumnRoles){rows, g_new0(Column, rows->width)};
    for (int index = 0; index < height(roles); index++)
        for (int k = 0; k < body_row(roles, index)->count; k++) {
            const Cell *cell = grid_cell(rows->grid, body_row(roles, index), k);
            tally(&roles->columns[cell->column], cell);
        }
    read_headings(roles);
    gboolean is_first = TRUE;
    for (int k = 0; k < rows->width; k++) {
        roles->columns[k].role = role_of(roles, k, is_first);
        is_first &= roles->columns[k].role == ROLE_EMPTY;
    }
    roles->names = find_role(roles, ROLE_NAMES);
    return find_role(roles, ROLE_DATA) >= 0 &&
           (rows->grid->is_named_table || !has_statements(roles));
}

/* Indices such as a2, a1, a0 are powers. Rising, they are powers by one custom and places in a
 * descending list by another; and bare numbers may just count. Takes over `numbers`. */
static gboolean settle_indices(ColumnRoles *roles, int *numbers, int count, gboolean may_count,
                               Span place)
{
    Source *source = source_of(roles);
    int least = 0, direction = run_direction(numbers, count, &least);
    roles->powers = numbers;
    if (direction <= 0) {
        for (int k = 0; direction < 0 && least == 1 && k < count; k++)
            numbers[k] -= numbers[k] > 0;
        return TRUE;
    }
    g_clear_pointer(&roles->powers, g_free);
    if (least == 0 && may_count && !order_is_stated(source, body_place(roles)))
        return source_ask(source, place, CHOICE_ORDER,
                          _("the labels 0, 1, … may be powers, or may only count"));
    roles->order = stated_order(source, body_place(roles),
                                least == 0 ? ORDER_ASCENDING : ORDER_DESCENDING, TRUE);
    return roles->order != ORDER_UNSTATED;
}

/* The header labels the coefficients, with headings of that `kind`. */
static gboolean settle_by_header(ColumnRoles *roles, const GridRow *header, HeadingKind kind)
{
    const HeaderRows *rows = roles->rows;
    int *numbers = roles->powers = g_new(int, rows->width), count = 0, highest = 0, unknown = -1,
        strangers = 0;
    gboolean are_bare = header->numbers > 1;
    roles->layout = LAYOUT_ROWS;
    for (int k = 0; k < rows->width; k++) {
        Column *column = &roles->columns[k];
        gboolean is_coefficient = column->heading.kind == kind &&
                                  (column->role != ROLE_NAMES && column->role != ROLE_IGNORED);
        numbers[k] = is_coefficient ? column->heading.number : -1;
        count += is_coefficient;
        highest = MAX(highest, numbers[k]);
        const Cell *own = column_label(rows, k);
        if (!is_coefficient && column->role == ROLE_DATA && own && span_has_any(own->text, "^"))
            return source_fail_quoting(source_of(roles), own->text,
                                       _("the heading “%s” does not name a power"));
        strangers += !is_coefficient && column->role == ROLE_DATA;
        if (!is_coefficient && column->role == ROLE_DATA)
            unknown = unknown >= 0 && !column_label(rows, unknown) ? unknown : k;
        if (!is_coefficient && (column->role == ROLE_DATA || column->role == ROLE_POWERS))
            column->role = ROLE_IGNORED;
    }
    /* A column that is not understood may be the one power that is lacking. */
    const Cell *label = unknown >= 0 ? column_label(rows, unknown) : NULL;
    for (int k = 0; unknown >= 0 && !label && k < height(roles); k++)
        if (body_cell(roles, k, unknown))
            return source_fail(source_of(roles), body_cell(roles, k, unknown)->text,
                               _("this column has no heading"));
    if (label && (count < highest + (kind == HEADING_POWER) || strangers >= count ||
                  roles->columns[unknown].heading.kind == HEADING_IMAGINARY))
        return source_fail_quoting(source_of(roles), label->text,
                                   _("the heading “%s” does not name a power"));
    if (kind == HEADING_POWER || (are_bare && count_headings(roles, HEADING_POWERS, TRUE) > 0))
        return TRUE;
    return settle_indices(roles, numbers, rows->width, are_bare, header->line);
}

/* A column labels the coefficients. */
static gboolean settle_by_column(ColumnRoles *roles, int column)
{
    const Column *counts = &roles->columns[column];
    int *numbers = numbers_down(roles, column);
    roles->layout = LAYOUT_COLUMNS;
    if (!numbers) {
        int k = 0;
        while (k + 1 < height(roles) && cell_count(body_cell(roles, k, column)) >= 0)
            k++;
        const Cell *cell = body_cell(roles, k, column);
        return source_fail(source_of(roles), cell ? cell->text : body_row(roles, k)->line,
                           _("a power must be a whole number from 0 up"));
    }
    if (counts->role == ROLE_COUNTER || counts->indices == counts->cells)
        return settle_indices(
            roles, numbers, height(roles),
            counts->role == ROLE_COUNTER &&
                (counts->heading.is_sure || counts->heading.kind != HEADING_COUNTER),
            body_cell(roles, 0, column)->text);
    roles->powers = numbers;
    return TRUE;
}

/* Whether the header is a, b, c or V1, V2, V3, and so names no polynomials. */
static gboolean header_is_positional(const ColumnRoles *roles)
{
    int count = 0, letters = 0;
    for (int k = 0; k < roles->rows->width; k++) {
        const Cell *label = column_label(roles->rows, k);
        if (roles->columns[k].role != ROLE_DATA || !label)
            continue;
        letters +=
            span_size(label->text) == 1 && g_ascii_tolower(*label->text.start) == 'a' + count;
        count++;
    }
    return count_headings(roles, HEADING_POSITION, TRUE) == count ||
           (letters == count && count > 2);
}

/* Whether the header is F1, F2, F3 or f, g, or has real and imaginary parts. */
static gboolean header_names_polynomials(const ColumnRoles *roles)
{
    for (int k = 0; k < roles->rows->width; k++) {
        const Cell *label = column_label(roles->rows, k);
        if (roles->columns[k].role == ROLE_DATA && label)
            return (span_has_any((Span){label->text.start, label->text.start + 1}, "fFgG") &&
                    span_size(label->text) <= 4) ||
                   span_starts_with(label->text, "poly") || span_starts_with(label->text, "Poly");
    }
    return FALSE;
}

static gboolean is_monic(const ColumnRoles *roles, int column)
{
    for (int k = 0; k < height(roles); k++)
        if (cell_count(body_cell(roles, k, column)) != 1)
            return FALSE;
    return TRUE;
}

/* 0, 1, 2 or 3, 2, 1, 0 down a column that has no heading. */
static gboolean may_hold_powers(const ColumnRoles *roles, int column)
{
    return height(roles) > 2 && counts_from(roles, column, 0) &&
           (height(roles) > 3 || cell_count(body_cell(roles, 0, column)) == 0);
}

/* LAYOUT_UNSTATED if it could well be either. */
static Layout guess_layout(const ColumnRoles *roles, gboolean *doubtful)
{
    int width = count_role(roles, ROLE_DATA), first = find_role(roles, ROLE_DATA);
    gboolean is_tall = height(roles) > width;
    *doubtful = FALSE;
    if (roles->names >= 0 || (height(roles) == 1 && width > 1))
        return LAYOUT_ROWS;
    if (width == 1 || count_headings(roles, HEADING_IMAGINARY, FALSE) > 0)
        return LAYOUT_COLUMNS;
    if (roles->rows->header && !header_is_positional(roles)) {
        *doubtful = !header_names_polynomials(roles);
        return !*doubtful || (is_tall && !is_monic(roles, first)) ? LAYOUT_COLUMNS
                                                                  : LAYOUT_UNSTATED;
    }
    Layout layout = layout_guess(height(roles), width, is_monic(roles, first), doubtful);
    return may_hold_powers(roles, first) ? LAYOUT_UNSTATED : layout;
}

static gboolean settle_by_shape(ColumnRoles *roles)
{
    Source *source = source_of(roles);
    int width = count_role(roles, ROLE_DATA), first = find_role(roles, ROLE_DATA);
    gboolean doubtful = FALSE;
    roles->layout =
        source->options->layout ? source->options->layout : guess_layout(roles, &doubtful);
    if (!roles->layout)
        return source_ask(source, body_place(roles), CHOICE_LAYOUT,
                          _("the polynomials may be the rows or the columns of this table"));
    if (source->options->layout || (width > 1 && height(roles) > 1))
        source_use_layout(source, roles->layout, doubtful);
    if (roles->layout == LAYOUT_COLUMNS && roles->names >= 0) {
        roles->columns[roles->names].role = ROLE_IGNORED;
        roles->names = -1;
    }
    if (roles->layout == LAYOUT_COLUMNS && !roles->rows->header && width > 1 &&
        may_hold_powers(roles, first)) {
        source_assume(source, CHOICE_NONE, _("The first column was taken to hold the powers."));
        roles->columns[first].role = ROLE_POWERS;
        return settle_by_column(roles, first);
    }
    int counter = find_role(roles, ROLE_COUNTER);
    if (roles->layout == LAYOUT_COLUMNS && counter >= 0 && counts_from(roles, counter, 0))
        return settle_by_column(roles, counter);
    for (int k = 0; roles->layout == LAYOUT_ROWS && k < roles->rows->width; k++)
        if (roles->columns[k].heading.kind == HEADING_IMAGINARY)
            return source_fail_quoting(source, column_label(roles->rows, k)->text,
                                       _("the heading “%s” does not name a power"));
    roles->order = stated_order(source, body_place(roles), ORDER_DESCENDING, FALSE);
    return roles->order != ORDER_UNSTATED;
}

/* Whether a column gives the degree of the list that is in each row. */
static gboolean holds_degrees(const ColumnRoles *roles, int column)
{
    for (int k = 0; k < height(roles); k++)
        if (cell_count(body_cell(roles, k, column)) != body_row(roles, k)->numbers - 2)
            return FALSE;
    return count_role(roles, ROLE_DATA) > 1;
}

static gboolean settle(ColumnRoles *roles)
{
    const GridRow *header = roles->rows->header;
    int powers = find_role(roles, ROLE_POWERS);
    if (header && (count_headings(roles, HEADING_POWER, TRUE) > 0 || header->numbers == 1))
        return settle_by_header(roles, header, HEADING_POWER);
    if (header && count_headings(roles, HEADING_INDEXED, FALSE) > 1) {
        /* "x1, x2" may name polynomials beside a column of powers. */
        gboolean are_names =
            powers >= 0 ? roles->names < 0 && header->numbers == 0 && counts_from(roles, powers, 0)
                        : source_of(roles)->options->layout == LAYOUT_COLUMNS;
        if (!are_names)
            return settle_by_header(roles, header, HEADING_INDEXED);
    }
    if (powers >= 0 && !holds_degrees(roles, powers))
        return settle_by_column(roles, powers);
    if (powers >= 0)
        roles->columns[powers].role = ROLE_IGNORED;
    return settle_by_shape(roles);
}

gboolean column_roles_settle(ColumnRoles *roles)
{
    gboolean settled = settle(roles);
    for (int k = 0; k < roles->rows->width; k++) {
        const Cell *label = column_label(roles->rows, k);
        if (roles->columns[k].role == ROLE_IGNORED && label)
            source_assume_column(source_of(roles), label->text);
    }
    return settled;
}
