/* Coefficient lists and expressions inside JSON. */
#include "config.h"

#include "io/document/json-polynomial.h"

#include "io/document/settings-json.h"
#include "io/read/formats.h"
#include "io/read/stated-order.h"

#include <glib/gi18n-lib.h>
#include <string.h>

gboolean json_read_order(JsonScanner *json, Span key, Order *order)
{
    int index = 0;
    /* To an engineer, the order of a polynomial is its degree. */
    if (json_peek(json) != '"' && json_peek(json) != '\'')
        return json_skip(json);
    if (!settings_read_choice(json, key, "descending ascending", &index))
        return FALSE;
    *order = index ? ORDER_ASCENDING : ORDER_DESCENDING;
    return TRUE;
}

/* Reads the text of the string at `quoted`, and places a failure within it. */
static PolyRow *parse_string(const JsonPolynomials *context, const char *text, Span quoted)
{
    Source *outer = context->json->source;
    ReadOptions options = {.order = context->is_document ? ORDER_UNSTATED
                                    : context->order     ? context->order
                                                         : outer->options->order};
    Source source = source_begin(span_of(text), &options, NULL);
    if (!context->is_document && source_spend(outer, quoted, 0))
        source.work = outer->work;
    source.has_notes = TRUE;
    g_autoptr(PolyRow) row = row_read(&source, source.text);
    outer->work = source.work;
    if (source.failure.cause) {
        Span place = source.failure.place;
        gboolean is_verbatim = place.start && !span_has_any(quoted, "\\");
        const char *first = quoted.start + 1;
        source_refuse(outer,
                      is_verbatim ? (Span){first + (place.start - text), first + (place.end - text)}
                                  : quoted,
                      source.failure.code, "%s", source.failure.cause);
    }
    return source_end(&source, NULL) ? g_steal_pointer(&row) : NULL;
}

static gboolean read_string(const JsonPolynomials *context, PolyRow *row)
{
    JsonScanner *json = context->json;
    Source *source = json->source;
    Span quoted = json_place(json);
    row->text = json_string(json);
    if (!row->text)
        return FALSE;
    g_autoptr(PolyRow) parsed = parse_string(context, row->text, quoted);
    if (parsed) {
        row->poly = g_steal_pointer(&parsed->poly);
        row->variable = g_steal_pointer(&parsed->variable);
        row->name = row->name ? row->name : g_steal_pointer(&parsed->name);
    } else if (context->is_document &&
               (source->options->for_editing || source->failure.code == READ_ERROR_EMPTY)) {
        g_clear_pointer(&source->failure.cause, g_free);
    }
    return !source->failure.cause;
}

static gboolean read_quoted_number(const JsonPolynomials *context, double complex *value)
{
    Span quoted = json_place(context->json);
    g_autofree char *text = json_string(context->json);
    g_autoptr(PolyRow) row = text ? parse_string(context, text, quoted) : NULL;
    if (!row)
        return FALSE;
    *value = row->poly->degree < 0 ? 0 : row->poly->coefficient[0];
    return (row->poly->degree <= 0 && !span_has_any(quoted, ",")) ||
           source_fail_quoting(context->json->source, quoted, _("“%s” is not a number"));
}

static gboolean read_coefficient(const JsonPolynomials *context, double complex *value)
{
    JsonScanner *json = context->json;
    double parts[2] = {0};
    char first = json_peek(json);
    if (first == '"' || first == '\'')
        return read_quoted_number(context, value);
    if (first == '[') {
        const char *start = json->at++;
        int count = 0;
        for (; json_next(json, ']', count); count++)
            json_number(json, &parts[MIN(count, 1)]);
        if (count != 2)
            source_fail(json->source, (Span){start, json->at},
                        _("a complex number is written as [re, im]"));
    } else {
        json_number(json, &parts[0]);
    }
    *value = __builtin_complex(parts[0], parts[1]);
    return !json->source->failure.cause;
}

static gboolean read_list(const JsonPolynomials *context, PolyRow *row)
{
    JsonScanner *json = context->json;
    Source *source = json->source;
    double complex few[64], *numbers = few;
    g_autofree double complex *many = NULL;
    const char *start = json->at++;
    int count = 0, room = G_N_ELEMENTS(few), significant = 0;
    for (; json_next(json, ']', count); count++) {
        if (count == room) {
            room *= 2;
            many = g_renew(double complex, many, room);
            numbers = numbers == few ? memcpy(many, few, sizeof few) : many;
        }
        if (!read_coefficient(context, &numbers[count]))
            return FALSE;
        significant += numbers[count] != 0;
        if (count > LIMIT_DEGREE &&
            (!source_check_degree(source, (Span){start, json->at}, significant - 1) ||
             !source_check_coefficients(source, (Span){start, json->at}, count)))
            return FALSE;
    }
    Span place = {start, json->at};
    if (source->failure.cause)
        return FALSE;
    if (count == 0)
        return source_fail(source, place, _("the list is empty"));
    Order order =
        context->order ? context->order : stated_order(source, place, ORDER_DESCENDING, FALSE);
    row->poly = source_make_poly(source, place, numbers, count, order);
    return row->poly != NULL;
}

static gboolean read_plain(const JsonPolynomials *context, PolyRow *row)
{
    JsonScanner *json = context->json;
    char first = json_peek(json);
    if (first == '[')
        return read_list(context, row);
    if (first == '"' || first == '\'')
        return read_string(context, row);
    return source_fail(json->source, json_place(json),
                       _("a polynomial must be a list of coefficients or a string"));
}

static gboolean read_object(const JsonPolynomials *context, PolyRow *row)
{
    JsonScanner *json = context->json, value = {0};
    JsonPolynomials inner = {&value, context->order, context->is_document};
    Span brace = {json->at, json->at + 1}, key;
    json->at++;
    for (int k = 0; json_next(json, '}', k) && json_key(json, &key); k++) {
        if (span_equal(key, "name") && !row->name && json_peek(json) == '"') {
            row->name = json_string(json);
        } else if (span_equal(key, "order")) {
            json_read_order(json, key, &inner.order);
        } else {
            if (span_is_exactly_one_of(key, "text coefficients expression"))
                value = *json;
            json_skip(json);
        }
    }
    if (!value.at)
        source_fail(json->source, brace, _("the key “%s” is missing"), "coefficients");
    return !json->source->failure.cause && read_plain(&inner, row);
}

gboolean json_read_polynomial(const JsonPolynomials *context, PolyRow *row)
{
    return json_peek(context->json) == '{' ? read_object(context, row) : read_plain(context, row);
}
