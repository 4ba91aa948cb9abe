/* Tables: gathers the cells of each polynomial, as the table is arranged. */
#include "config.h"

#include "io/read/formats.h"
#include "io/read/table/arrangement.h"
#include "io/read/table/formula-table.h"

#include <glib/gi18n-lib.h>

/* A cell of data: at `position` along polynomial number `line`. */
typedef struct {
    const Cell *cell;
    int line;
    int position;
} Entry;

typedef struct {
    Source *source;
    const TableRows *rows;
    const Column *columns;
    const Arrangement *arrangement;
    gboolean by_rows;
    int names; /* the column, or -1 */
    Decimal decimal;
    GArray *entries;  /* of Entry, by line and then by position */
    int *groups;      /* of each row of the body, when one column holds several polynomials */
    guint8 *labelled; /* for each power, whether it has a position */
    int highest;      /* of those */
} Table;

static void table_clear(Table *table)
{
    g_array_unref(table->entries);
    g_free(table->groups);
    g_free(table->labelled);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

/* Under a name each, as in "name, power, coefficient". */
static gboolean group_by_name(Table *table)
{
    g_autoptr(GHashTable) groups = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (int index = 0, group = 0; index < body_height(table->rows); index++) {
        const Cell *cell = body_cell(table->rows, index, table->names);
        if (cell) {
            char *name = span_copy(cell->text);
            group = GPOINTER_TO_INT(g_hash_table_lookup(groups, name));
            group = group ? group : (int)g_hash_table_size(groups) + 1;
            g_hash_table_insert(groups, name, GINT_TO_POINTER(group));
            if (!source_check_count(table->source, cell->text, group))
                return FALSE;
        }
        table->groups[index] = group;
    }
    return TRUE;
}

/* In a single column an empty line parts two polynomials, or is a hole, or means nothing. */
static gboolean group_by_breaks(Table *table)
{
    const TableRows *rows = table->rows;
    const GridRow *first_break = NULL;
    int group = 0, size = 0, shortest = G_MAXINT, longest = 0;
    for (int index = 0; index < body_height(rows); index++) {
        if (index > 0 && body_row(rows, index)->after_break) {
            first_break = first_break ? first_break : body_row(rows, index);
            shortest = MIN(shortest, size);
            group++;
            size = 0;
        }
        size++;
        longest = MAX(longest, size);
        table->groups[index] = group;
    }
    if (!first_break || (longest == 1 && group > 1) || table->source->options->layout) {
        g_clear_pointer(&table->groups, g_free);
        return TRUE;
    }
    if (MIN(shortest, size) < 2 || rows->grid->is_named_table || rows->header)
        return source_ask(table->source, first_break->line, CHOICE_LAYOUT,
                          _("the gap before this line may be a missing coefficient"));
    source_assume(table->source, CHOICE_LAYOUT,
                  _("Each block of lines was taken as a polynomial."));
    return source_check_count(table->source, first_break->line, group + 1);
}

static gboolean find_groups(Table *table)
{
    gboolean is_single = count_role(table->arrangement->roles, ROLE_DATA) == 1;
    if (table->by_rows || (table->names < 0 && (table->arrangement->powers || !is_single)))
        return TRUE;
    if (!is_single)
        return source_fail(
            table->source, body_row(table->rows, 0)->line,
            _("beside names and powers there can be only one column of coefficients"));
    table->groups = g_new0(int, body_height(table->rows));
    return table->names >= 0 ? group_by_name(table) : group_by_breaks(table);
}

static int compare_lines(const void *a, const void *b)
{
    return ((const Entry *)a)->line - ((const Entry *)b)->line;
}

static gboolean belongs_to_previous(const Table *table, int column)
{
    return column < table->rows->width && (table->columns[column].role == ROLE_IMAGINARY ||
                                           table->columns[column].role == ROLE_UNCERTAINTY);
}

static gboolean fail_hole(const Table *table, const Cell *beside)
{
    return source_fail(table->source, beside->text,
                       _("a coefficient beside this one is missing; write 0 if it is zero"));
}

static gboolean gather(Table *table)
{
    const TableRows *rows = table->rows;
    DecimalEvidence evidence = {0};
    const Cell *stray = NULL;
    for (int index = 0; index < body_height(rows); index++) {
        const GridRow *row = body_row(rows, index);
        guint before = table->entries->len;
        for (int k = 0; k < row->count; k++) {
            const Cell *cell = grid_cell(rows->grid, row, k);
            int group = table->groups ? table->groups[index] : 0;
            Entry entry = {cell, table->by_rows ? index : group * rows->width + cell->column,
                           table->by_rows ? cell->column : index};
            if (table->columns[cell->column].role == ROLE_DATA)
                g_array_append_val(table->entries, entry);
            else if (!belongs_to_previous(table, cell->column))
                continue;
            else if (k == 0 || cell[-1].column != cell->column - 1)
                return fail_hole(table, cell);
            evidence_add(&evidence, cell);
            stray = stray || cell->kind == CELL_NUMBER ? stray : cell;
        }
        if (table->entries->len == before && table->by_rows)
            return source_fail(table->source, row->line, _("this row has no coefficients"));
    }
    if (!table->by_rows)
        g_array_sort(table->entries, compare_lines); /* which is stable */
    table->decimal = evidence_settle(&evidence, table->source, rows->grid->separator);
    /* A refusal does not wait for the cells before it to be worked out. */
    return table->decimal != DECIMAL_UNSTATED &&
           (!stray || cell_value(table->source, stray, table->decimal, &(Number){0}));
}

/* Notes the powers that have a row or a column, so that an empty cell in one can be noticed. */
static gboolean find_labelled(Table *table)
{
    const TableRows *rows = table->rows;
    int count = 0;
    for (int k = 0; k < (table->by_rows ? rows->width : body_height(rows)); k++) {
        int power = table->arrangement->powers[k];
        if (power < 0)
            continue;
        Span place = table->by_rows ? column_label(rows, k)->text : body_row(rows, k)->line;
        if (!source_check_degree(table->source, place, power))
            return FALSE;
        if (table->labelled[power] && !table->groups)
            return source_fail(table->source, place, _("the power %d is given twice"), power);
        count += !table->labelled[power];
        table->labelled[power] = TRUE;
        table->highest = MAX(table->highest, power);
    }
    if (table->by_rows && !table->labelled[0])
        return source_fail(table->source, rows->header->line,
                           _("there is no column for the constant term"));
    if (count <= table->highest)
        source_assume(table->source, CHOICE_NONE, _("Powers that are not listed were taken as 0."));
    return TRUE;
}

/* With its imaginary part or its uncertainty, if the next column holds these. */
static gboolean read_entry(const Table *table, const Cell *cell, Number *number)
{
    Source *source = table->source;
    if (!cell_value(source, cell, table->decimal, number))
        return FALSE;
    if (!belongs_to_previous(table, cell->column + 1))
        return TRUE;
    const Grid *grid = table->rows->grid;
    const Cell *next = grid_at(grid, grid_row(grid, cell->row), cell->column + 1);
    gboolean is_imaginary = table->columns[cell->column + 1].role == ROLE_IMAGINARY;
    Number second;
    if (!next)
        return !is_imaginary || fail_hole(table, cell);
    if (!cell_value(source, next, table->decimal, &second))
        return FALSE;
    if (cimag(second.value) != 0 ||
        (is_imaginary ? cimag(number->value) != 0 : creal(second.value) < 0))
        return source_fail_quoting(source, next->text, _("“%s” is not expected here"));
    if (is_imaginary) {
        *number = number_from_parts(source, *number, second);
    } else {
        number->has_uncertainty = TRUE;
        number->uncertainty = creal(second.value);
    }
    return TRUE;
}

static void assume_padding(const Table *table)
{
    source_assume(table->source, CHOICE_NONE,
                  _("Empty cells at the highest powers were taken as 0."));
}

/* Whether a position that could hold a coefficient lies from `start` up to before `end`. */
static gboolean has_gap(const Table *table, int start, int end)
{
    while (table->by_rows && start < end && table->columns[start].role > ROLE_DATA)
        start++;
    return start < end;
}

static gboolean check_gaps(const Table *table)
{
    const Entry *entries = (const Entry *)table->entries->data;
    for (guint k = 1; k < table->entries->len; k++)
        if (entries[k].line == entries[k - 1].line &&
            has_gap(table, entries[k - 1].position + 1, entries[k].position))
            return fail_hole(table, entries[k].cell);
    return TRUE;
}

static Poly *read_list(const Table *table, const Entry *entries, int count)
{
    const Arrangement *arrangement = table->arrangement;
    g_autofree Number *numbers = g_new(Number, count);
    for (int k = 0; k < count; k++)
        if (!read_entry(table, entries[k].cell, &numbers[k]))
            return NULL;
    int start = table->by_rows ? find_role(arrangement->roles, ROLE_DATA) : 0;
    if (!table->groups && has_gap(table, start, entries[0].position)) {
        if (arrangement->order == ORDER_ASCENDING && !fail_hole(table, entries[0].cell))
            return NULL;
        assume_padding(table);
    }
    return poly_from_numbers(table->source, entries[count - 1].cell->text, numbers, count,
                             arrangement->order, arrangement->basis);
}

static Poly *read_by_power(const Table *table, const Entry *entries, int count)
{
    const int *powers = table->arrangement->powers;
    const Entry *top = entries;
    for (int k = 0; k < count; k++)
        top = powers[entries[k].position] >= powers[top->position] ? &entries[k] : top;
    int degree = powers[top->position];
    g_autofree Number *numbers = g_new0(Number, degree + 1);
    g_autofree char *seen = g_malloc0(degree + 1);
    for (int k = 0; k < count && !table->source->failure.cause; k++) {
        int power = powers[entries[k].position];
        if (seen[power]++)
            source_fail(table->source, entries[k].cell->text, _("the power %d is given twice"),
                        power);
        read_entry(table, entries[k].cell, &numbers[power]);
    }
    for (int power = degree; !table->groups && power >= 0; power--)
        if (table->labelled[power] && !seen[power])
            source_fail(
                table->source, top->cell->text,
                _("this polynomial has no coefficient for the power %d; write 0 if it is zero"),
                power);
    if (!table->groups && degree < table->highest)
        assume_padding(table);
    return !table->source->failure.cause && source_store(table->source, top->cell->text, degree)
               ? poly_from_numbers(table->source, top->cell->text, numbers, degree + 1,
                                   ORDER_ASCENDING, table->arrangement->basis)
               : NULL;
}

static gboolean add_line(const Table *table, const Entry *entries, int count)
{
    const Grid *grid = table->rows->grid;
    const Cell *first = entries[0].cell, *label = NULL;
    if (table->names >= 0)
        label = grid_at(grid, grid_row(grid, first->row), table->names);
    else if (!table->by_rows && table->columns[first->column].heading.kind != HEADING_REAL)
        label = column_label(table->rows, first->column);
    g_autofree char *name =
        label && (table->names >= 0 || label->kind != CELL_NUMBER) ? cell_name(label) : NULL;
    return row_add(table->source, name, NULL,
                   (table->arrangement->powers ? read_by_power : read_list)(table, entries, count),
                   (Span){0});
}

static gboolean read_polynomials(const Arrangement *arrangement)
{
    const ColumnRoles *roles = arrangement->roles;
    g_auto(Table) table = {roles->rows->grid->source,
                           roles->rows,
                           roles->columns,
                           arrangement,
                           arrangement->layout == LAYOUT_ROWS,
                           find_role(roles, ROLE_NAMES),
                           .entries = g_array_new(FALSE, FALSE, sizeof(Entry)),
                           .labelled = g_malloc0(LIMIT_DEGREE + 1)};
    if (!find_groups(&table) || !gather(&table) ||
        !(arrangement->powers ? find_labelled(&table) : check_gaps(&table)))
        return FALSE;
    const Entry *entries = (const Entry *)table.entries->data;
    for (guint first = 0, end = 0; first < table.entries->len; first = end) {
        while (end < table.entries->len && entries[end].line == entries[first].line)
            end++;
        if (!add_line(&table, entries + first, (int)(end - first)))
            return FALSE;
    }
    return table.entries->len > 0 || source_fail_empty(table.source);
}

gboolean table_read(Source *source, TableKind kind)
{
    g_auto(Grid) grid = {0};
    g_auto(TableRows) rows = {0};
    g_auto(ColumnRoles) roles = {0};
    g_auto(Arrangement) arrangement = {0};
    return grid_read(&grid, source, kind) &&
           (formula_table_read(&grid) ||
            (!source->failure.cause && table_rows_find(&rows, &grid) &&
             column_roles_find(&roles, &rows) && arrangement_find(&arrangement, &roles) &&
             read_polynomials(&arrangement)));
}
