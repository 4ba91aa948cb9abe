/* Settings to and from JSON. */
#include "config.h"

#include "io/document/settings-json.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static gboolean fail_value(JsonScanner *json, Span key, Span place, const char *format)
{
    g_autofree char *name = span_quote(key);
    return source_fail(json->source, place, format, name);
}

gboolean settings_read_choice(JsonScanner *json, Span key, const char *names, int *index)
{
    Span place = json_place(json);
    Span word = span_size(place) > 2 && *place.start == place.end[-1] && strchr("\"'", *place.start)
                    ? span_trim((Span){place.start + 1, place.end - 1})
                    : place;
    const char *name = names;
    for (*index = 0; *name; ++*index) {
        const char *end = strchrnul(name, ' ');
        if (end - name == span_size(word) && g_ascii_strncasecmp(name, word.start, end - name) == 0)
            return json_skip(json);
        name = end + (*end == ' ');
    }
    g_autofree char *quoted = span_quote(key);
    g_autofree char *choices = g_strdelimit(g_strdup(names), " ", '|');
    /* Translators: a key of a file, then its values, such as "absolute|relative". */
    return source_fail(json->source, place, _("“%s” must be one of %s"), quoted, choices);
}

/* Some programs store every number as a string. */
static gboolean read_number(JsonScanner *json, double *value)
{
    gboolean quoted = json_accept(json, '"');
    gboolean read = json_number(json, value) && (!quoted || json_accept(json, '"'));
    source_recover(json->source);
    return read;
}

static gboolean read_size(JsonScanner *json, Span key, double *value)
{
    Span place = json_place(json);
    return (read_number(json, value) && *value >= 0) ||
           fail_value(json, key, place, _("“%s” must be a number that is not negative"));
}

gboolean settings_read_count(JsonScanner *json, Span key, int least, int *value)
{
    Span place = json_place(json);
    double number;
    if (!read_number(json, &number) || number != floor(number) || number < least ||
        number > G_MAXINT)
        return fail_value(json, key, place,
                          least > 0 ? _("“%s” must be a whole number from 1 up")
                                    : _("“%s” must be a whole number that is not negative"));
    *value = (int)number;
    return TRUE;
}

static gboolean read_kept(SettingsReader *reader, JsonScanner *json, Span key)
{
    Settings *settings = &reader->values;
    reader->kept = key;
    g_clear_pointer(&settings->kept, g_array_unref);
    settings->kept = g_array_new(FALSE, FALSE, sizeof(int));
    gboolean is_list = json_accept(json, '[');
    for (int k = 0, row = 0; is_list ? json_next(json, ']', k) : k == 0; k++) {
        if (!settings_read_count(json, key, 1, &row) ||
            !source_check_count(json->source, key, k + 1))
            return FALSE;
        row--;
        g_array_append_val(settings->kept, row);
    }
    return !json->source->failure.cause;
}

/* The settings that are a word. Their order is that of their enumerations. */
static Setting read_worded(SettingsReader *reader, JsonScanner *json, Span key)
{
    Settings *settings = &reader->values;
    int index = 0;
    if (span_equal(key, "goal") &&
        settings_read_choice(json, key, "rounding degree tolerance", &index)) {
        reader->goal = key;
        settings->goal = index;
        return SETTING_GOAL;
    }
    if (span_equal(key, "norm") && settings_read_choice(json, key, "absolute relative", &index)) {
        settings->norm = index;
        return SETTING_NORM;
    }
    if (span_equal(key, "method") &&
        settings_read_choice(json, key, "auto bezout sylvester compare", &index)) {
        settings->compare = index > METHOD_SYLVESTER;
        settings->method = settings->compare ? METHOD_AUTO : index;
        return SETTING_METHOD;
    }
    if (span_equal(key, "variant") &&
        settings_read_choice(json, key, "stabilised published both", &index)) {
        settings->variant = index;
        return SETTING_VARIANT;
    }
    if (span_equal(key, "refine") && settings_read_choice(json, key, "false true", &index)) {
        settings->no_refine = !index;
        return SETTING_REFINE;
    }
    if (span_equal(key, "keep_leading") && settings_read_choice(json, key, "false true", &index)) {
        settings->keep_leading = index;
        return SETTING_KEEP_LEADING;
    }
    return 0;
}

static Setting read_numeric(SettingsReader *reader, JsonScanner *json, Span key)
{
    Settings *settings = &reader->values;
    if (span_equal(key, "degree") && settings_read_count(json, key, 0, &settings->degree)) {
        reader->degree = key;
        return SETTING_GOAL;
    }
    if (span_equal(key, "tolerance") && read_size(json, key, &settings->tolerance)) {
        reader->tolerance = key;
        return SETTING_GOAL;
    }
    if (span_equal(key, "keep") && read_kept(reader, json, key))
        return SETTING_KEPT;
    if (span_equal(key, "stop") && read_size(json, key, &settings->stop))
        return SETTING_STOP;
    if (span_equal(key, "step") && read_size(json, key, &settings->step))
        return SETTING_STEP;
    if (span_equal(key, "max_iterations") &&
        settings_read_count(json, key, 0, &settings->max_iterations))
        return SETTING_MAX_ITERATIONS;
    if (span_equal(key, "time_limit") && read_size(json, key, &settings->time_limit))
        return SETTING_TIME_LIMIT;
    return 0;
}

gboolean settings_read_member(SettingsReader *reader, JsonScanner *json, Span key)
{
    if (json_word(json, "null"))
        return TRUE;
    Setting setting = read_numeric(reader, json, key);
    if (!setting && !json->source->failure.cause)
        setting = read_worded(reader, json, key);
    reader->values.present |= setting;
    return !json->source->failure.cause && (setting || json_skip(json));
}

gboolean settings_finish(SettingsReader *reader, Source *source)
{
    Settings *settings = &reader->values;
    if (reader->goal.start) {
        gboolean has_value =
            settings->goal == GOAL_ROUNDING ||
            (settings->goal == GOAL_DEGREE ? reader->degree : reader->tolerance).start;
        return has_value || source_fail(source, reader->goal, _("the key “%s” is missing"),
                                        goal_name(settings->goal));
    }
    if (reader->degree.start && reader->tolerance.start)
        return source_fail(source, reader->tolerance,
                           _("a problem has a degree or a tolerance, but not both"));
    settings->goal = reader->degree.start      ? GOAL_DEGREE
                     : reader->tolerance.start ? GOAL_TOLERANCE
                                               : GOAL_ROUNDING;
    return TRUE;
}

static void write_kept(JsonWriter *json, const GArray *kept)
{
    json_begin_array(json, "keep");
    for (guint k = 0; kept && k < kept->len; k++)
        json_put_integer(json, NULL, g_array_index(kept, int, k) + 1);
    json_end_array(json);
}

void settings_write_all(JsonWriter *json, const Settings *settings)
{
    json_put_string(json, "goal", goal_name(settings->goal));
    json_put_integer(json, "degree", settings->degree);
    json_put_number(json, "tolerance", settings->tolerance);
    json_put_string(json, "norm", norm_name(settings->norm));
    json_put_boolean(json, "keep_leading", settings->keep_leading);
    write_kept(json, settings->kept);
    json_put_string(json, "method", settings->compare ? "compare" : method_name(settings->method));
    json_put_string(json, "variant", variant_name(settings->variant));
    json_put_boolean(json, "refine", !settings->no_refine);
    json_put_number(json, "stop", settings->stop);
    json_put_number(json, "step", settings->step);
    json_put_integer(json, "max_iterations", settings->max_iterations);
    json_put_number(json, "time_limit", settings->time_limit);
}
