/* Warns of values that read as polynomials, but were likely meant as something else. */
#include "config.h"

#include "io/base/pattern.h"
#include "io/read/expression/names.h"
#include "io/read/variables.h"

#include <glib/gi18n-lib.h>

static const Statement *find_named(const GPtrArray *statements, const char *name)
{
    for (guint k = 0; k < statements->len; k++)
        if (g_strcmp0(statement_at(statements, k)->name, name) == 0)
            return statement_at(statements, k);
    return NULL;
}

static void warn_of_name(Source *source, const char *name)
{
    static Pattern roots = {"(?i)^(roots|zeros|poles)$"};
    static Pattern other = {
        "(?i)(^|[ _.(])(err|errors?|sigma|σ|std|sd|fehler|誤差|uncertainty|noise|tol|tolerance|"
        "weights?|im|imag|imaginary|phase|time|sos)($|[ "
        "_.)])|^(min|max|median|statistic|p.value)$"};
    if (pattern_matches(&roots, span_of(name)))
        source_warn(source,
                    _("“%s” was read as coefficients; write poly([…]) for a list of roots."), name);
    else if (pattern_matches(&other, span_of(name)))
        source_warn(source, _("“%s” was read as a polynomial, though its name suggests otherwise."),
                    name);
}

static void warn_of_model(Source *source, const GPtrArray *statements, const GPtrArray *chosen)
{
    if (find_named(chosen, "z") && find_named(chosen, "p") && find_named(statements, "k"))
        source_warn(source, _("“z” and “p” were read as coefficients; write zpk(z, p, k) for "
                              "zeros, poles and a gain."));
    const Statement *a = find_named(chosen, "A");
    if (a && a->value->is_matrix && find_named(chosen, "B") && find_named(chosen, "C"))
        source_warn(source, _("“A”, “B” and “C” were read as coefficients; state-space models are "
                              "not supported."));
}

/* After f = conv(d, u) and g = conv(d, v), the problem is more likely f and g than all five. */
static void warn_of_parts(Source *source, const GPtrArray *chosen)
{
    g_autoptr(GHashTable) earlier = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) made = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint k = 0; k < chosen->len; k++) {
        const Statement *statement = statement_at(chosen, k);
        gboolean is_made = FALSE;
        Span rest = statement->name && k > 0 ? statement->value->place : (Span){0};
        for (Span name; span_size(name = name_take(&rest)) > 0;) {
            char *part = name_lookup(earlier, name);
            is_made |= part != NULL;
            if (part)
                g_hash_table_remove(made, part);
        }
        if (is_made)
            g_hash_table_add(made, statement->name);
        if (statement->name && g_strcmp0(statement->name, statement->value->variable) != 0)
            g_hash_table_add(earlier, statement->name);
    }
    if (g_hash_table_size(made) > 1)
        source_warn(source, _("The parts that later values are made of were read as polynomials "
                              "too; choose the variables that are meant."));
}

/* A page number or a tolerance that has strayed among the polynomials. */
static void warn_of_constant(Source *source)
{
    const GPtrArray *rows = source->reading->rows;
    guint first = 0, others = 0;
    for (guint k = rows->len; k > 0; k--) {
        const PolyRow *row = rows->pdata[k - 1];
        first = row->poly->degree == 0 ? k : first;
        others += row->poly->degree > 0;
    }
    if (first > 0 && others > 1)
        source_warn(source,
                    _("Polynomial %u is a constant, which shares no factor with the others."),
                    first);
}

void statements_warn(Source *source, const GPtrArray *statements, const GPtrArray *chosen)
{
    for (guint k = 0; k < chosen->len; k++) {
        const Statement *statement = statement_at(chosen, k);
        if (statement->name && !statement->value->variable && !statement->value->denominator)
            warn_of_name(source, statement->name);
    }
    warn_of_model(source, statements, chosen);
    if (source->reading->format == FORMAT_TEXT && chosen->len == source->reading->rows->len)
        warn_of_parts(source, chosen);
    if (source->reading->warnings->len == 0) /* which would say more of it */
        warn_of_constant(source);
}
