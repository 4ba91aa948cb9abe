/* Takes a text through the stages of the grammar. */
#include "io/read/table/table.h"

#include "io/read/formats.h"

static void table_clear(Table *table)
{
    grid_clear(&table->grid);
    g_clear_pointer(&table->body, g_ptr_array_unref);
    g_free(table->columns);
    axis_clear(&table->powers);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_clear)

GPtrArray *table_read(Source *source, Span text, TableKind kind)
{
    g_auto(Table) table = {{source, text, kind >= TABLE_NAMED, '\t'}};
    if (!(kind == TABLE_SHEET ? grid_cut : grid_cut_by_trial)(&table.grid))
        return NULL;
    table_find_formulas(&table);
    if (!table_find_rows(&table) || !table_find_roles(&table))
        return NULL;
    /* Bare numbers in a session are an array, whose first row may well be 0 1 2. */
    gboolean is_frame = table.is_series || table.shift ||
                        (table.header && table.header->data == 0 && table.header->count > 1);
    return (kind != TABLE_OUTPUT || is_frame) && table_account_for_rows(&table) &&
                   table_arrange(&table)
               ? table_gather(&table)
               : NULL;
}
