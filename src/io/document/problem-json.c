/* Problems and documents: a line of a batch, a JSON file, and the writer of documents. */
#include "config.h"

#include "io/document/problem-json.h"

#include "io/base/decode.h"
#include "io/document/json-polynomial.h"
#include "io/document/settings-json.h"
#include "io/read/formats.h"

#include <glib/gi18n-lib.h>

/* A problem's keys may come in any order, so its polynomials are read after all the others. */
typedef struct {
    JsonScanner json;
    char *name;
    SettingsReader settings;
    Order order;
    gboolean is_document;
    JsonScanner polynomials; /* at their value */
    Problem *problem;        /* takes them; if NULL, the source's reading does */
} Record;

static void record_clear(Record *record)
{
    g_free(record->name);
    settings_clear(&record->settings.values);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Record, record_clear)

static gboolean read_name(Record *record)
{
    JsonScanner *json = &record->json;
    char first = json_peek(json);
    g_clear_pointer(&record->name, g_free);
    if (first == '"' || first == '\'')
        return (record->name = json_string(json)) != NULL;
    if (g_ascii_isdigit(first))
        record->name = span_copy(json_place(json));
    return json_skip(json);
}

static gboolean read_format(Record *record, Span key)
{
    JsonScanner *json = &record->json;
    Span place = json_place(json);
    int format = 0;
    if (!g_ascii_isdigit(json_peek(json)))
        return json_skip(json); /* some other program's key */
    record->is_document = TRUE;
    return settings_read_count(json, key, 1, &format) &&
           (format <= NEWEST_FORMAT ||
            source_refuse(json->source, place, READ_ERROR_NEWER,
                          _("the document has format %d, and needs a newer release of GPGCD"),
                          format));
}

/* The keys that must be known whatever else is wrong: the name and the format. */
static gboolean read_identity(Record *record, GArray *others)
{
    JsonScanner *json = &record->json;
    Span key;
    for (int k = 0; json_next(json, '}', k); k++) {
        JsonScanner member = *json;
        if (!json_key(json, &key))
            break;
        if (span_equal(key, "name")) {
            read_name(record);
        } else if (span_equal(key, "format")) {
            read_format(record, key);
        } else if (span_equal(key, "polynomials")) {
            if (record->polynomials.at)
                return source_fail_quoting(json->source, key, _("the key “%s” is given twice"));
            record->polynomials = *json;
            json_skip(json);
        } else {
            g_array_append_val(others, member.at);
            json_skip(json);
        }
    }
    return !json->source->failure.cause;
}

static gboolean read_keys(Record *record)
{
    Source *source = record->json.source;
    Span brace = {record->json.at - 1, record->json.at}, key;
    g_autoptr(GArray) others = g_array_sized_new(FALSE, FALSE, sizeof(char *), 8);
    if (!read_identity(record, others))
        return FALSE;
    for (guint k = 0; k < others->len; k++) {
        JsonScanner json = {source, g_array_index(others, const char *, k), record->json.end};
        if (!json_key(&json, &key) ||
            !(span_equal(key, "order") ? json_read_order(&json, key, &record->order)
                                       : settings_read_member(&record->settings, &json, key)))
            return FALSE;
    }
    return (record->polynomials.at ||
            source_fail(source, brace, _("the key “%s” is missing"), "polynomials")) &&
           settings_finish(&record->settings, source);
}

static gboolean add_row(Record *record, PolyRow *row, Span place)
{
    Source *source = record->json.source;
    if (record->problem) {
        if (!source_keep(source, place, row->poly))
            return FALSE;
        problem_take(record->problem, g_steal_pointer(&row->poly));
        return TRUE;
    }
    if (!record->is_document || !row->text)
        return row_add(source, row->name, row->variable, g_steal_pointer(&row->poly),
                       *place.start == '"' ? (Span){place.start + 1, place.end - 1} : place);
    g_ptr_array_add(source->reading->rows, g_memdup2(row, sizeof *row));
    gboolean kept = source_keep(source, place, row->poly);
    *row = (PolyRow){0};
    return kept;
}

/* An empty row of a document is left out, so the kept rows after it move up. */
static void drop_row(GArray *kept, int row)
{
    for (guint k = kept ? kept->len : 0; k-- > 0;) {
        int *entry = &g_array_index(kept, int, k);
        if (*entry == row)
            g_array_remove_index(kept, k);
        else
            *entry -= *entry > row;
    }
}

static gboolean read_row(Record *record, gboolean is_keyed)
{
    JsonScanner *json = &record->polynomials;
    Source *source = json->source;
    PolyRow row = {0};
    if (is_keyed) {
        row.name = json_string(json);
        json_accept(json, ':');
    }
    json_peek(json);
    const char *start = json->at;
    gboolean read =
        !source->failure.cause &&
        json_read_polynomial(&(JsonPolynomials){json, record->order, record->is_document}, &row);
    if (read && !row.poly && !source->options->for_editing)
        drop_row(record->settings.values.kept, source->kept_count);
    else if (read)
        read = add_row(record, &row, (Span){start, json->at});
    g_free(row.name);
    g_free(row.text);
    g_free(row.variable);
    g_clear_pointer(&row.poly, poly_unref);
    return read;
}

static gboolean read_polynomials(Record *record)
{
    JsonScanner *json = &record->polynomials;
    Source *source = json->source;
    gboolean is_keyed = json_accept(json, '{');
    if (!is_keyed && !json_accept(json, '['))
        return source_fail(source, json_place(json), _("“polynomials” must be a list"));
    for (int k = 0; json_next(json, is_keyed ? '}' : ']', k); k++)
        if (source_check_count(source, (Span){json->at, json->at}, k + 1))
            read_row(record, is_keyed);
    const GArray *kept = record->settings.values.kept;
    for (guint k = 0; kept && k < kept->len; k++)
        if (g_array_index(kept, int, k) >= source->kept_count)
            source_fail(source, record->settings.kept, _("there is no polynomial %d to keep"),
                        g_array_index(kept, int, k) + 1);
    return !source->failure.cause;
}

static gboolean expect_end(JsonScanner *json)
{
    return !json_peek(json) ||
           source_fail_quoting(json->source, json_place(json), _("“%s” is not expected here"));
}

static gboolean read_object(Record *record)
{
    JsonScanner *json = &record->json;
    return (json_accept(json, '{') ||
            source_fail(json->source, json_place(json), _("a problem must be a JSON object"))) &&
           read_keys(record) && read_polynomials(record);
}

gboolean problem_read_json(const char *line, gsize length, Order order, char **name,
                           Problem *problem, Options *options, GError **error)
{
    Span text = {line, line + length};
    g_auto(Decoded) decoded = {0};
    *name = NULL;
    if (!decode_is_utf8(text)) {
        if (!decode(text, NULL, &decoded, error))
            return FALSE;
        text = span_of(decoded.text->str);
    }
    Source source = source_begin(text, &(ReadOptions){.order = order}, NULL);
    g_auto(Record) record = {{&source, text.start, text.end}, .problem = problem};
    int first_row = problem_count(problem);
    if (read_object(&record) && expect_end(&record.json))
        settings_apply(&record.settings.values, first_row, problem, options);
    *name = g_steal_pointer(&record.name);
    return source_end(&source, error);
}

gboolean json_is_likely(Span text)
{
    JsonScanner json = {NULL, text.start, text.end};
    json_accept(&json, '[');
    if (!json_accept(&json, '{') || (json_peek(&json) != '"' && json_peek(&json) != '\''))
        return FALSE;
    json.at = json_place(&json).end;
    return json_peek(&json) == ':';
}

/* Moves to the chosen one of the objects of an array, or of those that follow each other. */
static gboolean choose_object(JsonScanner *json)
{
    Source *source = json->source;
    JsonScanner walk = *json;
    gboolean in_array = json_accept(&walk, '[');
    int count = 0;
    *json = walk;
    for (; in_array ? json_next(&walk, ']', count) : json_peek(&walk) == '{'; count++) {
        if (count + 1 == source->options->problem)
            *json = walk;
        if (!json_skip(&walk))
            return FALSE;
    }
    return !source->failure.cause && expect_end(&walk) &&
           source_choose_problem(source, MAX(count, 1)) >= 0;
}

/* Whether the array at hand holds problems, and not polynomials. */
static gboolean holds_problems(JsonScanner json)
{
    Span key;
    gboolean found = FALSE;
    if (json_accept(&json, '[') && json_accept(&json, '{'))
        for (int k = 0; !found && json_next(&json, '}', k) && json_key(&json, &key); k++)
            found = span_equal(key, "polynomials") || !json_skip(&json);
    return found;
}

/* A file that is only an array: of polynomials, or of one polynomial's coefficients. */
static gboolean read_array(Record *record)
{
    JsonScanner inside = record->json;
    json_accept(&inside, '[');
    char first = json_peek(&inside);
    record->polynomials = record->json;
    return source_choose_problem(inside.source, 1) >= 0 &&
           (g_ascii_isdigit(first) || first == '-' || first == '.' ? read_row(record, FALSE)
                                                                   : read_polynomials(record)) &&
           expect_end(&record->polynomials);
}

gboolean json_read(Source *source)
{
    Reading *reading = source->reading;
    g_auto(Record) record = {{source, source->text.start, source->text.end}};
    if (!json_peek(&record.json))
        return source_fail_empty(source);
    gboolean read = json_peek(&record.json) == '[' && !holds_problems(record.json)
                        ? read_array(&record)
                        : choose_object(&record.json) && read_object(&record);
    if (record.is_document)
        reading->format = FORMAT_DOCUMENT;
    if (!read)
        return FALSE;
    reading->name = g_steal_pointer(&record.name);
    reading->settings = record.settings.values;
    record.settings.values.kept = NULL;
    return reading->rows->len > 0 || (record.is_document && source->options->for_editing) ||
           source_fail_empty(source);
}

GString *document_write(const GPtrArray *rows, const Settings *settings)
{
    JsonWriter json = {g_string_new(NULL)};
    json_begin_object(&json, NULL);
    json_put_integer(&json, "format", settings_format(settings));
    json_begin_array(&json, "polynomials");
    for (guint k = 0; k < rows->len; k++) {
        const PolyRow *row = g_ptr_array_index(rows, k);
        gboolean is_named = row->name && *row->name;
        if (is_named) {
            json_begin_object(&json, NULL);
            json_put_string(&json, "name", row->name);
        }
        if (row->text || !row->poly)
            json_put_string(&json, is_named ? "text" : NULL, row->text ? row->text : "");
        else
            json_put_poly(&json, is_named ? "coefficients" : NULL, row->poly);
        if (is_named)
            json_end_object(&json);
    }
    json_end_array(&json);
    settings_write_all(&json, settings);
    json_end_object(&json);
    return g_string_append_c(json.out, '\n');
}
