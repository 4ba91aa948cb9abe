/* Tables: gathers the cells of each polynomial as the roles of the columns say. */
#include "config.h"

#include "io/read/formats.h"
#include "io/read/table/column-roles.h"
#include "io/read/table/formula-table.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* A cell of data: at `position` along polynomial number `line`. */
typedef struct {
    const Cell *cell;
    int line;
    int position;
} Entry;

typedef struct {
    const ColumnRoles *roles;
    Source *source;
    Decimal decimal;
    GArray *entries; /* of Entry, by line and then by position */
    int *groups;     /* of each row of the body, when columns hold several polynomials */
    int *labelled;   /* for each power, how many of those up to it have a position */
    Poly *real_part; /* waits for its imaginary part */
    int real_count;
    int first_position; /* of any list */
} Table;

static void table_clear(Table *table)
{
    g_clear_pointer(&table->entries, g_array_unref);
    g_clear_pointer(&table->real_part, poly_unref);
    g_free(table->groups);
    g_free(table->labelled);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

static gboolean by_rows(const Table *table)
{
    return table->roles->layout == LAYOUT_ROWS;
}

static const Cell *name_cell(const Table *table, int row)
{
    const Grid *grid = table->roles->rows->grid;
    return table->roles->names >= 0 ? grid_at(grid, grid_row(grid, row), table->roles->names)
                                    : NULL;
}

/* Under a name each, as in "name, power, coefficient". */
static gboolean group_by_name(Table *table)
{
    const HeaderRows *rows = table->roles->rows;
    g_autoptr(GHashTable) groups = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    int group = 0;
    for (int row = rows->first; row < rows->end; row++) {
        const Cell *cell = name_cell(table, row);
        if (cell) {
            char *name = span_copy(cell->text);
            group = GPOINTER_TO_INT(g_hash_table_lookup(groups, name));
            group = group ? group : (int)g_hash_table_size(groups) + 1;
            g_hash_table_insert(groups, name, GINT_TO_POINTER(group));
            if (!source_check_count(table->source, cell->text, group))
                return FALSE;
        }
        table->groups[row - rows->first] = group;
    }
    return TRUE;
}

/* In a single column an empty line parts two polynomials, or is a hole, or means nothing. */
static gboolean group_by_breaks(Table *table)
{
    const HeaderRows *rows = table->roles->rows;
    const GridRow *first_break = NULL;
    int group = 0, size = 0, shortest = G_MAXINT, longest = 0;
    for (int index = rows->first; index < rows->end; index++) {
        const GridRow *row = grid_row(rows->grid, index);
        if (index > rows->first && row->after_break) {
            first_break = first_break ? first_break : row;
            shortest = MIN(shortest, size);
            group++;
            size = 0;
        }
        size++;
        longest = MAX(longest, size);
        table->groups[index - rows->first] = group;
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

static int count_data_columns(const ColumnRoles *roles)
{
    int count = 0;
    for (int k = 0; k < roles->rows->width; k++)
        count += roles->columns[k].role == ROLE_DATA &&
                 roles->columns[k].heading.kind != HEADING_IMAGINARY;
    return count;
}

static gboolean find_groups(Table *table)
{
    const ColumnRoles *roles = table->roles;
    const HeaderRows *rows = roles->rows;
    gboolean is_single = count_data_columns(roles) == 1;
    if (by_rows(table) || (roles->names < 0 && (roles->powers || !is_single)))
        return TRUE;
    if (!is_single)
        return source_fail(
            table->source, grid_row(rows->grid, rows->first)->line,
            _("beside names and powers there can be only one column of coefficients"));
    table->groups = g_new0(int, rows->end - rows->first);
    return roles->names >= 0 ? group_by_name(table) : group_by_breaks(table);
}

static int compare_lines(const void *a, const void *b)
{
    return ((const Entry *)a)->line - ((const Entry *)b)->line;
}

/* A number alone on a line, which is the degree or the length of the next row, or at the top the
 * count of the rows. */
static gboolean announces_size(const Table *table, int index)
{
    const HeaderRows *rows = table->roles->rows;
    const GridRow *row = grid_row(rows->grid, index);
    if (!by_rows(table) || rows->header || row->count > 1 || index + 1 == rows->end)
        return FALSE;
    int size = cell_count(grid_cell(rows->grid, row, 0)),
        next = grid_row(rows->grid, index + 1)->numbers;
    return next > 1 && (size == next || size == next - 1 ||
                        (index == rows->first && size == rows->end - index - 1));
}

static gboolean gather(Table *table)
{
    const ColumnRoles *roles = table->roles;
    const HeaderRows *rows = roles->rows;
    for (int index = 0; index < rows->end - rows->first; index++) {
        const GridRow *row = grid_row(rows->grid, rows->first + index);
        guint before = table->entries->len;
        if (announces_size(table, rows->first + index)) {
            source_assume_title(table->source, row->line.start);
            continue;
        }
        for (int k = 0; k < row->count && !row->is_comment; k++) {
            const Cell *cell = grid_cell(rows->grid, row, k);
            int group = table->groups ? table->groups[index] : 0;
            Entry entry = {cell, by_rows(table) ? index : group * rows->width + cell->column,
                           by_rows(table) ? cell->column : index};
            if (roles->columns[cell->column].role == ROLE_DATA)
                g_array_append_val(table->entries, entry);
        }
        if (table->entries->len == before && by_rows(table) && !row->is_comment)
            return source_fail(table->source, row->line, _("this row has no coefficients"));
    }
    if (!by_rows(table))
        g_array_sort(table->entries, compare_lines); /* which is stable */
    return TRUE;
}

/* Counts the powers that have a row or a column, so that an empty cell in one can be noticed. */
static gboolean count_labelled(Table *table)
{
    const ColumnRoles *roles = table->roles;
    const HeaderRows *rows = roles->rows;
    int count = by_rows(table) ? rows->width : rows->end - rows->first, highest = 0;

    for (int k = 0; k < count; k++) {
        int power = roles->powers[k];
        if (power < 0)
            continue;
        Span place = by_rows(table) ? column_label(rows, k)->text
                                    : grid_row(rows->grid, rows->first + k)->line;
        if (!source_check_degree(table->source, place, power))
            return FALSE;
        if (table->labelled[power] && !table->groups)
            return source_fail(table->source, place, _("the power %d is given twice"), power);
        table->labelled[power] = 1;
        highest = MAX(highest, power);
    }
    if (by_rows(table) && !table->labelled[0])
        return source_fail(table->source, rows->header->line,
                           _("there is no column for the constant term"));
    for (int power = 1; power <= LIMIT_DEGREE; power++)
        table->labelled[power] += table->labelled[power - 1];
    if (table->labelled[highest] <= highest)
        source_assume(table->source, CHOICE_NONE, _("Powers that are not listed were taken as 0."));
    return TRUE;
}

static gboolean fail_hole(const Table *table, const Cell *beside)
{
    return source_fail(table->source, beside->text,
                       _("a coefficient beside this one is missing; write 0 if it is zero"));
}

static Poly *read_list(const Table *table, const Entry *entries, int count)
{
    g_autofree double complex *numbers = g_new(double complex, count);
    for (int k = 0; k < count; k++)
        if (!cell_value(table->source, entries[k].cell, table->decimal, &numbers[k]))
            return NULL;
    for (int k = 1; k < count; k++) {
        int step = entries[k].position - entries[k - 1].position;
        for (int between = entries[k - 1].position + 1;
             by_rows(table) && between < entries[k].position; between++)
            step -= table->roles->columns[between].role > ROLE_DATA;
        if (step > 1 && !fail_hole(table, entries[k].cell))
            return NULL;
    }
    gboolean starts_late = !table->groups && entries[0].position > table->first_position;
    if (starts_late && table->roles->order == ORDER_ASCENDING && !fail_hole(table, entries[0].cell))
        return NULL;
    if (starts_late)
        source_assume(table->source, CHOICE_NONE,
                      _("Empty cells at the highest powers were taken as 0."));
    return source_make_poly(table->source, entries[count - 1].cell->text, numbers, count,
                            table->roles->order);
}

static Poly *read_by_power(const Table *table, const Entry *entries, int count)
{
    const int *powers = table->roles->powers;
    int degree = 0, top = 0;
    for (int k = 0; k < count; k++)
        if (powers[entries[k].position] >= degree)
            degree = powers[entries[top = k].position];
    g_autoptr(Poly) p = poly_new(degree);
    g_autofree char *seen = g_malloc0(degree + 1);
    for (int k = 0; k < count; k++) {
        int power = powers[entries[k].position];
        if (seen[power]++) {
            source_fail(table->source, entries[k].cell->text, _("the power %d is given twice"),
                        power);
            return NULL;
        }
        if (!cell_value(table->source, entries[k].cell, table->decimal, &p->coefficient[power]))
            return NULL;
    }
    if (!table->groups && count < table->labelled[LIMIT_DEGREE])
        source_assume(table->source, CHOICE_NONE,
                      _("Empty cells at the highest powers were taken as 0."));
    if (!table->groups && count < table->labelled[degree]) {
        int power = degree;
        while (seen[power] || table->labelled[power] == (power ? table->labelled[power - 1] : 0))
            power--;
        source_fail(table->source, entries[top].cell->text,
                    _("this polynomial has no coefficient for the power %d; write 0 if it is zero"),
                    power);
        return NULL;
    }
    return source_store(table->source, entries[top].cell->text, degree)
               ? poly_trim(g_steal_pointer(&p))
               : NULL;
}

static HeadingKind part_of(const Table *table, const Cell *cell, int offset)
{
    int column = cell->column + offset;
    return by_rows(table) || column >= table->roles->rows->width
               ? HEADING_OTHER
               : table->roles->columns[column].heading.kind;
}

static gboolean add_line(Table *table, const Entry *entries, int count)
{
    const Cell *first = entries[0].cell;
    g_autoptr(Poly) p = (table->roles->powers ? read_by_power : read_list)(table, entries, count);
    if (!p)
        return FALSE;
    gboolean is_imaginary = part_of(table, first, 0) == HEADING_IMAGINARY;
    if (is_imaginary != (table->real_part != NULL) ||
        (is_imaginary && !table->roles->powers && count != table->real_count))
        return source_fail(table->source, first->text,
                           _("each real part needs its imaginary part, in the next column"));
    if (part_of(table, first, 0) == HEADING_REAL && part_of(table, first, 1) == HEADING_IMAGINARY &&
        table->roles->columns[first->column + 1].cells > 0) {
        table->real_part = g_steal_pointer(&p);
        table->real_count = count;
        return TRUE;
    }
    g_autoptr(Poly) real_part = g_steal_pointer(&table->real_part);
    const Cell *label = table->roles->names >= 0 ? name_cell(table, first->row)
                        : by_rows(table) || is_imaginary
                            ? NULL
                            : column_label(table->roles->rows, first->column);
    g_autofree char *name = label ? cell_name(label) : NULL;
    g_autoptr(Poly) whole = real_part ? poly_add_multiple(real_part, I, p) : poly_ref(p);
    return (poly_is_finite(whole) || source_fail_range(table->source, first->text)) &&
           row_add(table->source, name, NULL, g_steal_pointer(&whole), (Span){0});
}

static Decimal find_decimal(const Table *table)
{
    DecimalEvidence evidence = {0};
    for (guint k = 0; k < table->entries->len; k++)
        evidence_add(&evidence, g_array_index(table->entries, Entry, k).cell);
    return evidence_settle(&evidence, table->source, table->roles->rows->grid->separator);
}

static gboolean read_polynomials(const ColumnRoles *roles)
{
    g_auto(Table) table = {roles, roles->rows->grid->source,
                           .entries = g_array_new(FALSE, FALSE, sizeof(Entry)),
                           .labelled = g_new0(int, LIMIT_DEGREE + 1)};
    if (!find_groups(&table) || !gather(&table) || (roles->powers && !count_labelled(&table)))
        return FALSE;
    table.decimal = find_decimal(&table);
    while (by_rows(&table) && roles->columns[table.first_position].role != ROLE_DATA &&
           table.first_position + 1 < roles->rows->width)
        table.first_position++;
    const Entry *entries = (const Entry *)table.entries->data;
    for (guint first = 0, end = 0; table.decimal && first < table.entries->len; first = end) {
        while (end < table.entries->len && entries[end].line == entries[first].line)
            end++;
        if (!add_line(&table, entries + first, (int)(end - first)))
            return FALSE;
    }
    if (table.real_part)
        return source_fail(table.source, entries[table.entries->len - 1].cell->text,
                           _("each real part needs its imaginary part, in the next column"));
    return table.decimal && (table.entries->len > 0 || source_fail_empty(table.source));
}

static gboolean read_grid(const Grid *grid)
{
    HeaderRows rows;
    g_auto(ColumnRoles) roles = {0};
    if (formula_table_read(grid))
        return TRUE;
    if (grid->source->failure.cause)
        return FALSE;
    if (!header_rows_find(&rows, grid))
        return grid->is_named_table && grid_is_only_header(grid) && source_fail_empty(grid->source);
    if (!column_roles_find(&roles, &rows))
        return FALSE;
    header_rows_report(&rows);
    return column_roles_settle(&roles) && read_polynomials(&roles);
}

gboolean table_read(Source *source, gboolean is_named_so)
{
    g_auto(Grid) grid = {0};
    return grid_read(&grid, source, is_named_so) && read_grid(&grid) &&
           source_choose_problem(source, 1) >= 0;
}
