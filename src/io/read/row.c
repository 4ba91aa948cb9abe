/* Rows, and the reading of a text that must hold exactly one polynomial. */
#include "config.h"

#include "io/read/row.h"

#include "io/read/formats.h"
#include "io/read/printout/exponent-lines.h"
#include "io/read/printout/statements.h"
#include "io/write/poly-writer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

PolyRow *poly_row_new(const char *name, const char *text, const Poly *poly)
{
    PolyRow row = {g_strdup(name), NULL, g_strdup(text), poly ? poly_ref(poly) : NULL};
    return g_memdup2(&row, sizeof row);
}

PolyRow *poly_row_copy(const PolyRow *row)
{
    PolyRow *copy = poly_row_new(row->name, row->text, row->poly);
    copy->variable = g_strdup(row->variable);
    copy->denominator = row->denominator ? poly_ref(row->denominator) : NULL;
    copy->habit = row->habit;
    return copy;
}

void poly_row_free(PolyRow *row)
{
    if (!row)
        return;
    g_free(row->name);
    g_free(row->variable);
    g_free(row->text);
    g_clear_pointer(&row->poly, poly_unref);
    g_clear_pointer(&row->denominator, poly_unref);
    g_free(row);
}

GPtrArray *poly_row_array_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)poly_row_free);
}

struct RowNames {
    GHashTable *values;
};

RowNames *row_names_new(void)
{
    RowNames names = {
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)value_free)};
    return g_memdup2(&names, sizeof names);
}

void row_names_free(RowNames *names)
{
    if (names)
        g_hash_table_unref(names->values);
    g_free(names);
}

void row_names_add(RowNames *names, const char *name, const PolyRow *row)
{
    if (name && row->poly)
        g_hash_table_insert(names->values, g_strdup(name),
                            value_new_poly(poly_ref(row->poly), row->variable, (Span){0}));
}

PolyRow *row_read(Source *source, Span text)
{
    g_autoptr(GPtrArray) statements = statements_read(source, text, FALSE);
    if (!statements)
        return NULL;
    if (statements->len == 0) {
        source_fail_empty(source);
        return NULL;
    }
    const Statement *statement = g_ptr_array_index(statements, 0);
    const Value *value = statement->value;
    while (value->members && value->members->len == 1)
        value = value_member(value, 0);
    if (statements->len > 1) {
        source_fail(source, ((Statement *)g_ptr_array_index(statements, 1))->value->place,
                    _("there are several polynomials where one is expected"));
        return NULL;
    }
    g_autoptr(Poly) p = value_to_poly(source, value, ORDER_UNSTATED);
    if (!p)
        return NULL;
    PolyRow *row = poly_row_new(statement->name, NULL, p);
    row->variable = g_strdup(value->variable);
    return row;
}

PolyRow *poly_row_parse(const char *text, Order order, GError **error)
{
    return poly_row_parse_in(text, &(RowContext){.order = order}, error);
}

PolyRow *poly_row_parse_in(const char *text, const RowContext *context, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) lowered = raised_powers_lower(span_of(valid));
    Source source = source_begin(span_of(lowered ? lowered->str : valid),
                                 &(ReadOptions){.order = context->order}, NULL);
    source.has_prose = TRUE;
    g_autoptr(PolyRow) row = row_read(&source, source.text);
    return source_end(&source, error) ? g_steal_pointer(&row) : NULL;
}

static char *text_for(const PolyRow *row, Span place)
{
    if (place.start && !span_has_any(place, "\n\t")) {
        g_autofree char *written = span_copy(place);
        g_autoptr(PolyRow) again = poly_row_parse(written, ORDER_UNSTATED, NULL);
        if (again && poly_equal(again->poly, row->poly))
            return g_steal_pointer(&written);
    }
    gboolean keeps_variable = row->variable && strlen(row->variable) == 1;
    return poly_to_text(row->poly, row->variable ? NOTATION_ASCII : NOTATION_LIST,
                        keeps_variable ? row->variable : NULL);
}

gboolean row_add(Source *source, const char *name, const char *variable, Poly *p, Span place)
{
    g_autoptr(Poly) owned = p;
    if (!owned || !source_keep(source, place, owned))
        return FALSE;
    PolyRow *row = poly_row_new(name && *name ? name : NULL, NULL, owned);
    row->variable = g_strdup(variable);
    if (source->options->for_editing)
        row->text = text_for(row, place);
    g_ptr_array_add(source->reading->rows, row);
    return TRUE;
}
