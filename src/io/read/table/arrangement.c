/* The header or one column may label the coefficients. Either gives a number for each position. */
#include "config.h"

#include "io/read/table/arrangement.h"

#include "io/read/stated-order.h"

#include <glib/gi18n-lib.h>

void arrangement_clear(Arrangement *arrangement)
{
    g_free(arrangement->powers);
}

static const TableRows *rows_of(const Arrangement *self)
{
    return self->roles->rows;
}

static Source *source_of(const Arrangement *self)
{
    return rows_of(self)->grid->source;
}

static Span body_place(const Arrangement *self)
{
    return body_row(rows_of(self), 0)->line;
}

/* `label` is that of a coefficient, and may be NULL. Of the letters, only T has just one meaning.
 */
static gboolean settle_basis(Arrangement *self, const Cell *label)
{
    Source *source = source_of(self);
    if (label && label->kind != CELL_NUMBER && cell_heading(label).kind == HEADING_POWER &&
        (span_has_any(label->text, "^*") || span_size(label->text) == 1 ||
         !source->options->basis)) {
        if (source->options->basis > BASIS_POWER)
            source_warn(
                source,
                _("The table names its powers, so the basis that was chosen does not count."));
        self->basis = BASIS_POWER;
        return TRUE;
    }
    /* Labels such as T0 are judged here, and not as a note. */
    char letter = cell_basis_letter(label);
    const GridRow *header = rows_of(self)->header;
    self->basis =
        stated_basis(source, letter && header ? (Span){header->line.start, header->line.start}
                                              : body_place(self));
    if (self->basis != BASIS_POWER || source->options->basis || !label || !letter)
        return self->basis != BASIS_UNSTATED;
    g_autofree char *quote = span_quote(label->text);
    if (letter != 'T')
        return source_ask(source, label->text, CHOICE_BASIS, _("the label “%s” may name a basis"),
                          quote);
    self->basis = source->reading->basis = BASIS_CHEBYSHEV;
    source_assume(source, CHOICE_BASIS,
                  _("“%s” was taken as a Chebyshev polynomial. Distances are those of the "
                    "coefficients of the powers."),
                  quote);
    return TRUE;
}

/* `usual` is the order of a list of powers. */
static gboolean settle_order(Arrangement *self, Order usual, gboolean doubtful)
{
    gboolean is_series = self->basis > BASIS_POWER;
    self->order = stated_order(source_of(self), body_place(self),
                               is_series ? ORDER_ASCENDING : usual, doubtful && !is_series);
    return self->order != ORDER_UNSTATED;
}

/* Indices such as a2, a1, a0 are powers. Rising, they are powers by one custom and places in a
 * descending list by another; and bare numbers may just count. */
static gboolean settle_indices(Arrangement *self, int count, const Cell *label, gboolean may_count,
                               Span place)
{
    int least = 0, direction = run_direction(self->powers, count, &least);
    if (!settle_basis(self, label))
        return FALSE;
    for (int k = 0; direction < 0 && least == 1 && k < count; k++)
        self->powers[k] -= self->powers[k] > 0;
    if (direction <= 0 || (self->basis > BASIS_POWER && cell_basis_letter(label)))
        return TRUE;
    g_clear_pointer(&self->powers, g_free);
    if (least == 0 && may_count && self->basis == BASIS_POWER &&
        !order_is_stated(source_of(self), body_place(self)))
        return source_ask(source_of(self), place, CHOICE_ORDER,
                          _("the labels 0, 1, … may be powers, or may only count"));
    return settle_order(self, least == 0 ? ORDER_ASCENDING : ORDER_DESCENDING, TRUE);
}

static gboolean fail_heading(const Arrangement *self, int column)
{
    const Cell *label = column_label(rows_of(self), column);
    if (label)
        return source_fail_quoting(source_of(self), label->text,
                                   _("the heading “%s” does not name a power"));
    int index = 0;
    while (!body_cell(rows_of(self), index, column))
        index++;
    return source_fail(source_of(self), body_cell(rows_of(self), index, column)->text,
                       _("this column has no heading"));
}

/* The header labels the coefficients, with headings of that `kind`. */
static gboolean settle_by_header(Arrangement *self, HeadingKind kind)
{
    const TableRows *rows = rows_of(self);
    const Cell *label = NULL;
    int count = 0, highest = -1, stranger = -1, strangers = 0;
    self->powers = g_new(int, rows->width);
    self->layout = LAYOUT_ROWS;
    for (int k = 0; k < rows->width; k++) {
        Column *column = &self->roles->columns[k];
        const Cell *own = column_label(rows, k);
        gboolean is_coefficient = column->heading.kind == kind && column->role != ROLE_NAMES &&
                                  column->role != ROLE_IGNORED && column->role != ROLE_UNCERTAINTY;
        self->powers[k] = is_coefficient ? column->heading.number : -1;
        count += is_coefficient;
        label = self->powers[k] > highest ? own : label;
        highest = MAX(highest, self->powers[k]);
        if (is_coefficient || (column->role != ROLE_DATA && column->role != ROLE_POWERS))
            continue;
        if (column->role == ROLE_DATA) {
            if (!own || span_has_any(own->text, "^") || column->heading.kind == HEADING_IMAGINARY)
                return fail_heading(self, k);
            stranger = k;
            strangers++;
        }
        column->role = ROLE_IGNORED;
    }
    /* A column that is not understood may be the one power that is lacking. */
    if (strangers > 0 && (count < highest + (kind == HEADING_POWER) || strangers >= count))
        return fail_heading(self, stranger);
    gboolean are_bare = rows->header->numbers > 1;
    if (kind == HEADING_POWER ||
        (are_bare && count_headings(self->roles, HEADING_POWERS, TRUE) > 0))
        return settle_basis(self, label);
    return settle_indices(self, rows->width, label, are_bare, rows->header->line);
}

/* A column labels the coefficients. */
static gboolean settle_by_column(Arrangement *self, int index)
{
    const TableRows *rows = rows_of(self);
    const Column *column = &self->roles->columns[index];
    self->powers = numbers_down(self->roles, index);
    self->layout = LAYOUT_COLUMNS;
    if (!self->powers) {
        int k = 0;
        while (k + 1 < body_height(rows) && cell_count(body_cell(rows, k, index)) >= 0)
            k++;
        const Cell *cell = body_cell(rows, k, index);
        return source_fail(source_of(self), cell ? cell->text : body_row(rows, k)->line,
                           _("a power must be a whole number from 0 up"));
    }
    const Cell *label = body_cell(rows, body_height(rows) / 2, index);
    if (column->role != ROLE_COUNTER && column->indices < column->cells)
        return settle_basis(self, label);
    gboolean may_count = column->role == ROLE_COUNTER &&
                         (column->heading.is_sure || column->heading.kind != HEADING_COUNTER);
    return settle_indices(self, body_height(rows), label, may_count,
                          body_cell(rows, 0, index)->text);
}

/* Whether the header is a, b, c or V1, V2, V3 or 0, 1, 2, and so names no polynomials. */
static gboolean header_is_positional(const ColumnRoles *roles)
{
    int count = 0, letters = 0, places = 0;
    for (int k = 0; k < roles->rows->width; k++) {
        const Cell *label = column_label(roles->rows, k);
        if (roles->columns[k].role != ROLE_DATA || !label)
            continue;
        letters +=
            span_size(label->text) == 1 && g_ascii_tolower(*label->text.start) == 'a' + count;
        places += label->kind == CELL_NUMBER || roles->columns[k].heading.kind == HEADING_POSITION;
        count++;
    }
    return places == count || (letters == count && count > 2);
}

static gboolean is_monic(const TableRows *rows, int column)
{
    for (int k = 0; k < body_height(rows); k++)
        if (cell_count(body_cell(rows, k, column)) != 1)
            return FALSE;
    return TRUE;
}

static gboolean starts_at_zero(const TableRows *rows, int column)
{
    return cell_count(body_cell(rows, 0, column)) == 0;
}

/* 0, 1 or 2, 1, 0 beside numbers that all show a point is an index, as pandas writes it. */
static gboolean is_written_index(const ColumnRoles *roles, int column)
{
    const TableRows *rows = roles->rows;
    if (!counts_from(roles, column, 0) ||
        body_height(rows) < (starts_at_zero(rows, column) ? 2 : 3))
        return FALSE;
    for (int index = 0; index < 2; index++)
        for (int k = 0; k < body_row(rows, index)->count; k++) {
            const Cell *cell = grid_cell(rows->grid, body_row(rows, index), k);
            if (span_has_any(cell->text, ".,") == (cell->column == column))
                return FALSE;
        }
    return TRUE;
}

/* 0, 1, 2 or 3, 2, 1, 0 down a column that has no heading. */
static gboolean may_hold_powers(const ColumnRoles *roles, int column)
{
    int height = body_height(roles->rows);
    return !roles->rows->header && count_role(roles, ROLE_DATA) > 1 &&
           counts_from(roles, column, 0) &&
           (height > 3 || (height == 3 && starts_at_zero(roles->rows, column)) ||
            is_written_index(roles, column));
}

/* LAYOUT_UNSTATED if it could well be either. */
static Layout guess_layout(const ColumnRoles *roles, gboolean *doubtful)
{
    const TableRows *rows = roles->rows;
    int width = count_role(roles, ROLE_DATA), first = find_role(roles, ROLE_DATA),
        names = find_role(roles, ROLE_NAMES);
    if (names >= 0)
        return holds_basis_labels(roles, names) ? LAYOUT_UNSTATED : LAYOUT_ROWS;
    if (width == 1 || count_role(roles, ROLE_IMAGINARY) + count_role(roles, ROLE_UNCERTAINTY) > 0)
        return LAYOUT_COLUMNS;
    if (body_height(rows) == 1)
        return LAYOUT_ROWS;
    if (rows->header && !header_is_positional(roles)) {
        *doubtful = !cell_names_polynomial(column_label(rows, first));
        return !*doubtful || (body_height(rows) > width && !is_monic(rows, first))
                   ? LAYOUT_COLUMNS
                   : LAYOUT_UNSTATED;
    }
    Layout layout = layout_guess(body_height(rows), width, is_monic(rows, first), doubtful);
    int counter = find_role(roles, ROLE_COUNTER);
    gboolean counts_down =
        counter >= 0 && counts_from(roles, counter, 0) && !starts_at_zero(rows, counter);
    return counts_down || may_hold_powers(roles, first) ? LAYOUT_UNSTATED : layout;
}

static gboolean settle_by_shape(Arrangement *self)
{
    ColumnRoles *roles = self->roles;
    const TableRows *rows = roles->rows;
    Source *source = source_of(self);
    int first = find_role(roles, ROLE_DATA), names = find_role(roles, ROLE_NAMES),
        counter = find_role(roles, ROLE_COUNTER);
    gboolean doubtful = FALSE, is_numbered = rows->header && rows->header->numbers > 1;
    self->layout =
        source->options->layout ? source->options->layout : guess_layout(roles, &doubtful);
    if (!self->layout)
        return source_ask(source, body_place(self), CHOICE_LAYOUT,
                          _("the polynomials may be the rows or the columns of this table"));
    if (source->options->layout || (count_role(roles, ROLE_DATA) > 1 && body_height(rows) > 1))
        source_use_layout(source, self->layout, doubtful);
    if (rows->header && !rows->header->is_comment && (self->layout == LAYOUT_ROWS || is_numbered))
        source_pass_over(source, rows->header->line, PASSED_HEADER);

    if (self->layout == LAYOUT_ROWS) {
        if (!rows->header && starts_at_zero(rows, first) && is_written_index(roles, first)) {
            source_assume(source, CHOICE_NONE, _("The first column was taken to count the rows."));
            roles->columns[first].role = ROLE_COUNTER;
        }
        if (is_numbered)
            return settle_by_header(self, HEADING_INDEXED);
    } else {
        if (names >= 0)
            roles->columns[names].role = ROLE_IGNORED;
        if (may_hold_powers(roles, first)) {
            source_assume(source, CHOICE_NONE, _("The first column was taken to hold the powers."));
            roles->columns[first].role =
                source->options->order && starts_at_zero(rows, first) ? ROLE_COUNTER : ROLE_POWERS;
            return settle_by_column(self, first);
        }
        if (counter >= 0 && counts_from(roles, counter, 0))
            return settle_by_column(self, counter);
    }
    return settle_basis(self, NULL) && settle_order(self, ORDER_DESCENDING, FALSE);
}

/* Whether a column gives the degree of the list that is in each row. */
static gboolean holds_degrees(const ColumnRoles *roles, int column)
{
    for (int k = 0; k < body_height(roles->rows); k++)
        if (cell_count(body_cell(roles->rows, k, column)) != body_row(roles->rows, k)->numbers - 2)
            return FALSE;
    return count_role(roles, ROLE_DATA) > 1;
}

/* Whether the header's indices label coefficients, or else polynomials. */
static gboolean indices_are_labels(const Arrangement *self, int powers)
{
    const ColumnRoles *roles = self->roles;
    const TableRows *rows = roles->rows;
    if (count_headings(roles, HEADING_INDEXED, FALSE) < 2)
        return FALSE;
    if (powers >= 0) /* "x1, x2" may name polynomials beside a column of powers */
        return find_role(roles, ROLE_NAMES) >= 0 || !counts_from(roles, powers, 0);
    int first = find_role(roles, ROLE_DATA);
    gboolean may_count = rows->header->numbers > 1 && roles->columns[first].heading.number == 0 &&
                         count_headings(roles, HEADING_POWERS, TRUE) == 0;
    return !may_count && source_of(self)->options->layout != LAYOUT_COLUMNS;
}

static gboolean settle(Arrangement *self)
{
    ColumnRoles *roles = self->roles;
    const GridRow *header = roles->rows->header;
    int powers = find_role(roles, ROLE_POWERS);
    if (header && (count_headings(roles, HEADING_POWER, TRUE) > 0 ||
                   (header->numbers == 1 && header->count > 1)))
        return settle_by_header(self, HEADING_POWER);
    if (header && indices_are_labels(self, powers))
        return settle_by_header(self, HEADING_INDEXED);
    if (powers >= 0 && !holds_degrees(roles, powers))
        return settle_by_column(self, powers);
    if (powers >= 0)
        roles->columns[powers].role = ROLE_IGNORED;
    return settle_by_shape(self);
}

gboolean arrangement_find(Arrangement *arrangement, ColumnRoles *roles)
{
    *arrangement = (Arrangement){roles};
    if (!settle(arrangement))
        return FALSE;
    for (int k = 0; k < roles->rows->width; k++) {
        const Column *column = &roles->columns[k];
        const Cell *label = column_label(roles->rows, k);
        if (column->role == ROLE_DATA && column->heading.kind == HEADING_IMAGINARY)
            return source_fail(source_of(arrangement), label->text,
                               _("each real part needs its imaginary part, in the next column"));
        g_autofree char *quote = cell_may_name_uncertainty(label) ? span_quote(label->text) : NULL;
        if (quote && column->role == ROLE_UNCERTAINTY)
            source_assume(source_of(arrangement), CHOICE_NONE,
                          _("The column “%s” was taken as the uncertainties of the one before it."),
                          quote);
        else if (quote && column->role == ROLE_DATA)
            source_warn(source_of(arrangement),
                        _("The column “%s” was read as coefficients. If it holds their errors, "
                          "name it “uncertainty”."),
                        quote);
        gboolean is_unread = column->role == ROLE_IGNORED ||
                             (column->role == ROLE_NAMES && k != find_role(roles, ROLE_NAMES));
        for (int index = 0; is_unread && !label; index++)
            label = body_cell(roles->rows, index, k);
        if (is_unread)
            source_pass_over(source_of(arrangement), label->text, PASSED_COLUMN);
    }
    return TRUE;
}
