/* Reads the meaning of a table from its labels, and from its shape where it has none. */
#include "config.h"

#include "io/read/table/column-roles.h"

#include "io/read/expression/names.h"
#include "io/read/stated-order.h"
#include "io/read/table/separator.h"

#include <glib/gi18n-lib.h>
#include <string.h>

void plan_clear(Plan *plan)
{
    g_free(plan->columns);
    g_free(plan->powers);
}

static Source *source_of(const Plan *plan)
{
    return plan->frame->grid->source;
}

static int height(const Plan *plan)
{
    return plan->frame->end - plan->frame->first;
}

static const GridRow *body_row(const Plan *plan, int index)
{
    return grid_row(plan->frame->grid, plan->frame->first + index);
}

static const Cell *body_cell(const Plan *plan, int index, int column)
{
    return grid_at(plan->frame->grid, body_row(plan, index), column);
}

static Span body_place(const Plan *plan)
{
    return body_row(plan, 0)->line;
}

/* The first column with that role, or -1. */
static int find_role(const Plan *plan, Role role)
{
    for (int k = 0; k < plan->frame->width; k++)
        if (plan->columns[k].role == role)
            return k;
    return -1;
}

static int count_role(const Plan *plan, Role role)
{
    int count = 0;
    for (int k = 0; k < plan->frame->width; k++)
        count += plan->columns[k].role == role;
    return count;
}

static int count_headings(const Plan *plan, HeadingKind kind, gboolean only_sure)
{
    int count = 0;
    for (int k = 0; k < plan->frame->width; k++)
        count += plan->columns[k].heading.kind == kind &&
                 (plan->columns[k].heading.is_sure || !only_sure);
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
    column->words += cell->kind == CELL_WORD && !name_is_constant(name, NULL);
    column->powers += heading.kind == HEADING_POWER;
    column->indices += heading.kind == HEADING_INDEXED && heading.is_sure;
}

/* The power or index of each row of the body by its cell in `column`; NULL if one has none. */
static int *numbers_down(const Plan *plan, int column)
{
    const Column *counts = &plan->columns[column];
    g_autofree int *numbers = g_new(int, height(plan));
    for (int k = 0; k < height(plan); k++) {
        const Cell *cell = body_cell(plan, k, column);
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
static gboolean counts_from(const Plan *plan, int column, int start)
{
    g_autofree int *numbers = numbers_down(plan, column);
    int least = 0;
    return numbers &&
           (height(plan) == 1 ? numbers[0] == start
                              : run_direction(numbers, height(plan), &least) && least == start);
}

static gboolean holds_power_labels(const Plan *plan, int column)
{
    const Column *counts = &plan->columns[column];
    if (counts->indices == counts->cells)
        return height(plan) > 1 && counts_from(plan, column, 0);
    if (counts->powers == 0 || counts->powers + MIN(counts->numbers, 1) < counts->cells)
        return FALSE;
    g_autofree int *numbers = numbers_down(plan, column);
    gboolean has_constant = FALSE, has_higher = FALSE;
    for (int k = 0; numbers && k < height(plan); k++) {
        has_constant |= numbers[k] == 0;
        has_higher |= numbers[k] > 1;
    }
    /* Lone letters are names, and between blanks "x^2 -1" is a polynomial. */
    return height(plan) > 1 &&
           (has_constant || (has_higher && plan->frame->grid->separator != SEPARATOR_BLANKS));
}

static Role role_of(const Plan *plan, int index, gboolean is_first)
{
    const Column *column = &plan->columns[index];
    HeadingKind kind = column->heading.kind;
    const Frame *frame = plan->frame;
    gboolean is_labelled = frame_label(frame, index) != NULL;
    if (column->cells == 0)
        return ROLE_EMPTY;
    if (kind == HEADING_NAMES)
        return ROLE_NAMES;
    if (holds_power_labels(plan, index) && !column->heading.is_sure)
        return ROLE_POWERS;
    if (kind == HEADING_POWERS &&
        (column->numbers == column->cells || holds_power_labels(plan, index)))
        return ROLE_POWERS;
    if (column->numbers == 0 && (column->words > 0 || is_labelled || frame->grid->is_named_table) &&
        !(kind == HEADING_POWER && column->heading.is_sure) && kind != HEADING_INDEXED &&
        (is_labelled || (is_first && column->words + column->powers > 0) ||
         (height(plan) > 1 && column->words == height(plan) && index == frame->width - 1)))
        return is_first || !is_labelled ? ROLE_NAMES : ROLE_IGNORED;
    gboolean is_corner = is_first && frame->header && !is_labelled;
    if ((kind == HEADING_COUNTER && column->heading.is_sure) ||
        ((kind == HEADING_COUNTER || is_corner) &&
         (counts_from(plan, index, 0) || counts_from(plan, index, 1))))
        return ROLE_COUNTER;
    return ROLE_DATA;
}

/* Outside .csv and .tsv, "2 x", "x -1" and "F: 1 2" are statements. */
static gboolean has_statements(const Plan *plan)
{
    const Grid *grid = plan->frame->grid;
    gboolean by_blanks = grid->separator == SEPARATOR_BLANKS;
    for (int k = 0; k < plan->frame->width; k++) {
        const Column *column = &plan->columns[k];
        gboolean is_clear = plan->frame->header && !by_blanks;
        if ((column->role == ROLE_DATA && column->numbers < column->cells && !is_clear) ||
            (column->role == ROLE_NAMES && !is_clear && by_blanks &&
             (column->words < column->cells - column->numbers || (k > 0 && !plan->frame->header))))
            return TRUE;
    }
    for (int k = 0; plan->names >= 0 && !plan->frame->header && k < height(plan); k++) {
        const GridRow *row = body_row(plan, k);
        const Cell *name = body_cell(plan, k, plan->names);
        if (row->numbers == 0 || (name && !name->is_quoted && span_has_any(name->text, ":+^*(")) ||
            (name && cell_heading(name).kind == HEADING_POWER && row->count == 2) ||
            (name && by_blanks && (row->count == 2 || span_has_any(name->text, "-"))))
            return TRUE;
    }
    return FALSE;
}

static void read_headings(Plan *plan)
{
    const Frame *frame = plan->frame;
    gboolean has_zero = FALSE;
    for (int k = 0; k < frame->width; k++) {
        const Cell *label = frame_label(frame, k);
        gboolean is_numbered = label && label->kind == CELL_NUMBER && frame->header->numbers > 1;
        Heading heading = plan->columns[k].heading =
            is_numbered ? (Heading){HEADING_INDEXED, cell_count(label), TRUE} : cell_heading(label);
        has_zero |= heading.kind == HEADING_INDEXED && heading.number == 0;
    }
    /* p2, p1, p0 are coefficients, but p1, p2 are names. */
    if (!has_zero || count_headings(plan, HEADING_INDEXED, FALSE) < 3)
        for (int k = 0; k < frame->width; k++)
            if (plan->columns[k].heading.kind == HEADING_INDEXED &&
                !plan->columns[k].heading.is_sure)
                plan->columns[k].heading.kind = HEADING_OTHER;
}

gboolean plan_survey(Plan *plan, const Frame *frame)
{
    *plan = (Plan){frame, g_new0(Column, frame->width)};
    for (int index = 0; index < height(plan); index++)
        for (int k = 0; k < body_row(plan, index)->count; k++) {
            const Cell *cell = grid_cell(frame->grid, body_row(plan, index), k);
            tally(&plan->columns[cell->column], cell);
        }
    read_headings(plan);
    gboolean is_first = TRUE;
    for (int k = 0; k < frame->width; k++) {
        plan->columns[k].role = role_of(plan, k, is_first);
        is_first &= plan->columns[k].role == ROLE_EMPTY;
    }
    plan->names = find_role(plan, ROLE_NAMES);
    return find_role(plan, ROLE_DATA) >= 0 &&
           (frame->grid->is_named_table || !has_statements(plan));
}

/* Indices such as a2, a1, a0 are powers. Rising, they are powers by one custom and places in a
 * descending list by another; and bare numbers may just count. Takes over `numbers`. */
static gboolean settle_indices(Plan *plan, int *numbers, int count, gboolean may_count, Span place)
{
    Source *source = source_of(plan);
    int least = 0, direction = run_direction(numbers, count, &least);
    plan->powers = numbers;
    if (direction <= 0) {
        for (int k = 0; direction < 0 && least == 1 && k < count; k++)
            numbers[k] -= numbers[k] > 0;
        return TRUE;
    }
    g_clear_pointer(&plan->powers, g_free);
    if (least == 0 && may_count && !remarks_state_order(source, body_place(plan)))
        return source_ask(source, place, CHOICE_ORDER,
                          _("the labels 0, 1, … may be powers, or may only count"));
    plan->order = remarks_order(source, body_place(plan),
                                least == 0 ? ORDER_ASCENDING : ORDER_DESCENDING, TRUE);
    return plan->order != ORDER_UNSTATED;
}

/* The header labels the coefficients, with headings of that `kind`. */
static gboolean settle_by_header(Plan *plan, const GridRow *header, HeadingKind kind)
{
    const Frame *frame = plan->frame;
    int *numbers = plan->powers = g_new(int, frame->width), count = 0, highest = 0, unknown = -1,
        strangers = 0;
    gboolean are_bare = header->numbers > 1;
    plan->layout = LAYOUT_ROWS;
    for (int k = 0; k < frame->width; k++) {
        Column *column = &plan->columns[k];
        gboolean is_coefficient = column->heading.kind == kind &&
                                  (column->role != ROLE_NAMES && column->role != ROLE_IGNORED);
        numbers[k] = is_coefficient ? column->heading.number : -1;
        count += is_coefficient;
        highest = MAX(highest, numbers[k]);
        const Cell *own = frame_label(frame, k);
        if (!is_coefficient && column->role == ROLE_DATA && own && span_has_any(own->text, "^"))
            return source_fail_quoting(source_of(plan), own->text,
                                       _("the heading “%s” does not name a power"));
        strangers += !is_coefficient && column->role == ROLE_DATA;
        if (!is_coefficient && column->role == ROLE_DATA)
            unknown = unknown >= 0 && !frame_label(frame, unknown) ? unknown : k;
        if (!is_coefficient && (column->role == ROLE_DATA || column->role == ROLE_POWERS))
            column->role = ROLE_IGNORED;
    }
    /* A column that is not understood may be the one power that is lacking. */
    const Cell *label = unknown >= 0 ? frame_label(frame, unknown) : NULL;
    for (int k = 0; unknown >= 0 && !label && k < height(plan); k++)
        if (body_cell(plan, k, unknown))
            return source_fail(source_of(plan), body_cell(plan, k, unknown)->text,
                               _("this column has no heading"));
    if (label && (count < highest + (kind == HEADING_POWER) || strangers >= count ||
                  plan->columns[unknown].heading.kind == HEADING_IMAGINARY))
        return source_fail_quoting(source_of(plan), label->text,
                                   _("the heading “%s” does not name a power"));
    if (kind == HEADING_POWER || (are_bare && count_headings(plan, HEADING_POWERS, TRUE) > 0))
        return TRUE;
    return settle_indices(plan, numbers, frame->width, are_bare, header->line);
}

/* A column labels the coefficients. */
static gboolean settle_by_column(Plan *plan, int column)
{
    const Column *counts = &plan->columns[column];
    int *numbers = numbers_down(plan, column);
    plan->layout = LAYOUT_COLUMNS;
    if (!numbers) {
        int k = 0;
        while (k + 1 < height(plan) && cell_count(body_cell(plan, k, column)) >= 0)
            k++;
        const Cell *cell = body_cell(plan, k, column);
        return source_fail(source_of(plan), cell ? cell->text : body_row(plan, k)->line,
                           _("a power must be a whole number from 0 up"));
    }
    if (counts->role == ROLE_COUNTER || counts->indices == counts->cells)
        return settle_indices(
            plan, numbers, height(plan),
            counts->role == ROLE_COUNTER &&
                (counts->heading.is_sure || counts->heading.kind != HEADING_COUNTER),
            body_cell(plan, 0, column)->text);
    plan->powers = numbers;
    return TRUE;
}

/* Whether the header is a, b, c or V1, V2, V3, and so names no polynomials. */
static gboolean header_is_positional(const Plan *plan)
{
    int count = 0, letters = 0;
    for (int k = 0; k < plan->frame->width; k++) {
        const Cell *label = frame_label(plan->frame, k);
        if (plan->columns[k].role != ROLE_DATA || !label)
            continue;
        letters +=
            span_size(label->text) == 1 && g_ascii_tolower(*label->text.start) == 'a' + count;
        count++;
    }
    return count_headings(plan, HEADING_POSITION, TRUE) == count || (letters == count && count > 2);
}

/* Whether the header is F1, F2, F3 or f, g, or has real and imaginary parts. */
static gboolean header_names_polynomials(const Plan *plan)
{
    for (int k = 0; k < plan->frame->width; k++) {
        const Cell *label = frame_label(plan->frame, k);
        if (plan->columns[k].role == ROLE_DATA && label)
            return (span_has_any((Span){label->text.start, label->text.start + 1}, "fFgG") &&
                    span_size(label->text) <= 4) ||
                   span_starts_with(label->text, "poly") || span_starts_with(label->text, "Poly");
    }
    return FALSE;
}

static gboolean is_monic(const Plan *plan, int column)
{
    for (int k = 0; k < height(plan); k++)
        if (cell_count(body_cell(plan, k, column)) != 1)
            return FALSE;
    return TRUE;
}

/* 0, 1, 2 or 3, 2, 1, 0 down a column that has no heading. */
static gboolean may_hold_powers(const Plan *plan, int column)
{
    return height(plan) > 2 && counts_from(plan, column, 0) &&
           (height(plan) > 3 || cell_count(body_cell(plan, 0, column)) == 0);
}

/* LAYOUT_UNSTATED if it could well be either. */
static Layout guess_layout(const Plan *plan, gboolean *doubtful)
{
    int width = count_role(plan, ROLE_DATA), first = find_role(plan, ROLE_DATA);
    gboolean is_tall = height(plan) > width;
    *doubtful = FALSE;
    if (plan->names >= 0 || (height(plan) == 1 && width > 1))
        return LAYOUT_ROWS;
    if (width == 1 || count_headings(plan, HEADING_IMAGINARY, FALSE) > 0)
        return LAYOUT_COLUMNS;
    if (plan->frame->header && !header_is_positional(plan)) {
        *doubtful = !header_names_polynomials(plan);
        return !*doubtful || (is_tall && !is_monic(plan, first)) ? LAYOUT_COLUMNS : LAYOUT_UNSTATED;
    }
    *doubtful = is_tall && !is_monic(plan, first);
    if (may_hold_powers(plan, first) || (*doubtful && layout_is_open(height(plan), width)))
        return LAYOUT_UNSTATED;
    return LAYOUT_ROWS;
}

static gboolean settle_by_shape(Plan *plan)
{
    Source *source = source_of(plan);
    int width = count_role(plan, ROLE_DATA), first = find_role(plan, ROLE_DATA);
    gboolean doubtful = FALSE;
    plan->layout =
        source->options->layout ? source->options->layout : guess_layout(plan, &doubtful);
    if (!plan->layout)
        return source_ask(source, body_place(plan), CHOICE_LAYOUT,
                          _("the polynomials may be the rows or the columns of this table"));
    if (source->options->layout || (width > 1 && height(plan) > 1))
        source_use_layout(source, plan->layout, doubtful);
    if (plan->layout == LAYOUT_COLUMNS && plan->names >= 0) {
        plan->columns[plan->names].role = ROLE_IGNORED;
        plan->names = -1;
    }
    if (plan->layout == LAYOUT_COLUMNS && !plan->frame->header && width > 1 &&
        may_hold_powers(plan, first)) {
        source_assume(source, CHOICE_NONE, _("The first column was taken to hold the powers."));
        plan->columns[first].role = ROLE_POWERS;
        return settle_by_column(plan, first);
    }
    int counter = find_role(plan, ROLE_COUNTER);
    if (plan->layout == LAYOUT_COLUMNS && counter >= 0 && counts_from(plan, counter, 0))
        return settle_by_column(plan, counter);
    for (int k = 0; plan->layout == LAYOUT_ROWS && k < plan->frame->width; k++)
        if (plan->columns[k].heading.kind == HEADING_IMAGINARY)
            return source_fail_quoting(source, frame_label(plan->frame, k)->text,
                                       _("the heading “%s” does not name a power"));
    plan->order = remarks_order(source, body_place(plan), ORDER_DESCENDING, FALSE);
    return plan->order != ORDER_UNSTATED;
}

/* Whether a column gives the degree of the list that is in each row. */
static gboolean holds_degrees(const Plan *plan, int column)
{
    for (int k = 0; k < height(plan); k++)
        if (cell_count(body_cell(plan, k, column)) != body_row(plan, k)->numbers - 2)
            return FALSE;
    return count_role(plan, ROLE_DATA) > 1;
}

static gboolean settle(Plan *plan)
{
    const GridRow *header = plan->frame->header;
    int powers = find_role(plan, ROLE_POWERS);
    if (header && (count_headings(plan, HEADING_POWER, TRUE) > 0 || header->numbers == 1))
        return settle_by_header(plan, header, HEADING_POWER);
    if (header && count_headings(plan, HEADING_INDEXED, FALSE) > 1) {
        /* "x1, x2" may name polynomials beside a column of powers. */
        gboolean are_names =
            powers >= 0 ? plan->names < 0 && header->numbers == 0 && counts_from(plan, powers, 0)
                        : source_of(plan)->options->layout == LAYOUT_COLUMNS;
        if (!are_names)
            return settle_by_header(plan, header, HEADING_INDEXED);
    }
    if (powers >= 0 && !holds_degrees(plan, powers))
        return settle_by_column(plan, powers);
    if (powers >= 0)
        plan->columns[powers].role = ROLE_IGNORED;
    return settle_by_shape(plan);
}

gboolean plan_settle(Plan *plan)
{
    gboolean settled = settle(plan);
    for (int k = 0; k < plan->frame->width; k++) {
        const Cell *label = frame_label(plan->frame, k);
        if (plan->columns[k].role == ROLE_IGNORED && label)
            source_assume_column(source_of(plan), label->text);
    }
    return settled;
}
