/* The JSON writer. */
#include "io/base/json-writer.h"

#include "io/base/number.h"

#include <math.h>
#include <string.h>

enum {
    COMPLEX_SIZE = 2 * NUMBER_SIZE + 4
};

/* Room for `size` more bytes, to be written in place and then settled. */
static char *reserve(GString *out, gsize size)
{
    gsize length = out->len;
    if (length + size >= out->allocated_len)
        g_string_set_size(out, length + size);
    return out->str + length;
}

static void settle(GString *out, char *end)
{
    out->len = end - out->str;
    *end = '\0';
}

static void append_escape(GString *out, char c)
{
    static const char plain[] = "\"\\\n\r\t", escaped[] = "\"\\nrt";
    const char *known = strchr(plain, c);
    if (known)
        g_string_append_printf(out, "\\%c", escaped[known - plain]);
    else
        g_string_append_printf(out, "\\u%04x", c);
}

static void append_string(GString *out, const char *text)
{
    g_autofree char *mended = g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);
    g_string_append_c(out, '"');
    for (const char *at = mended ? mended : text; *at; at++)
        if ((guchar)*at < ' ' || *at == '"' || *at == '\\')
            append_escape(out, *at);
        else
            g_string_append_c(out, *at);
    g_string_append_c(out, '"');
}

static void begin_value(JsonWriter *json, const char *key)
{
    if (json->after_value)
        g_string_append_c(json->out, ',');
    json->after_value = TRUE;
    if (key) {
        append_string(json->out, key);
        g_string_append_c(json->out, ':');
    }
}

static void begin_group(JsonWriter *json, const char *key, char bracket)
{
    begin_value(json, key);
    g_string_append_c(json->out, bracket);
    json->after_value = FALSE;
}

static void end_group(JsonWriter *json, char bracket)
{
    g_string_append_c(json->out, bracket);
    json->after_value = TRUE;
}

void json_begin_object(JsonWriter *json, const char *key)
{
    begin_group(json, key, '{');
}

void json_end_object(JsonWriter *json)
{
    end_group(json, '}');
}

void json_begin_array(JsonWriter *json, const char *key)
{
    begin_group(json, key, '[');
}

void json_end_array(JsonWriter *json)
{
    end_group(json, ']');
}

void json_put_string(JsonWriter *json, const char *key, const char *value)
{
    begin_value(json, key);
    if (value)
        append_string(json->out, value);
    else
        g_string_append(json->out, "null");
}

void json_put_boolean(JsonWriter *json, const char *key, gboolean value)
{
    begin_value(json, key);
    g_string_append(json->out, value ? "true" : "false");
}

void json_put_integer(JsonWriter *json, const char *key, gint64 value)
{
    begin_value(json, key);
    if (value == (gint32)value)
        number_append(json->out, value);
    else
        g_string_append_printf(json->out, "%" G_GINT64_FORMAT, value);
}

static char *write_real(char *at, double value)
{
    return isfinite(value) ? number_write(at, value) : stpcpy(at, "null");
}

static char *write_complex(char *at, double complex value)
{
    if (cimag(value) == 0)
        return write_real(at, creal(value));
    *at++ = '[';
    at = write_real(at, creal(value));
    *at++ = ',';
    at = write_real(at, cimag(value));
    *at++ = ']';
    return at;
}

void json_put_number(JsonWriter *json, const char *key, double value)
{
    json_put_complex(json, key, value);
}

void json_put_complex(JsonWriter *json, const char *key, double complex value)
{
    begin_value(json, key);
    settle(json->out, write_complex(reserve(json->out, COMPLEX_SIZE), value));
}

void json_put_poly(JsonWriter *json, const char *key, const Poly *p)
{
    begin_value(json, key);
    char *at = reserve(json->out, (gsize)COMPLEX_SIZE * (p->degree + 2));
    *at++ = '[';
    for (int power = p->degree; power > 0; power--) {
        at = write_complex(at, p->coefficient[power]);
        *at++ = ',';
    }
    at = write_complex(at, p->degree < 0 ? 0 : p->coefficient[0]);
    *at++ = ']';
    settle(json->out, at);
}

void json_put_polys(JsonWriter *json, const char *key, const GPtrArray *polys)
{
    json_begin_array(json, key);
    for (guint k = 0; k < polys->len; k++)
        json_put_poly(json, NULL, g_ptr_array_index(polys, k));
    json_end_array(json);
}
