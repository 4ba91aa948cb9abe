/* Appends compact JSON to a string, the same in every locale. */
#pragma once

#include "poly/poly.h"

/* Start one as `JsonWriter json = {out};`. */
typedef struct {
    GString *out;
    gboolean after_value;
} JsonWriter;

/* `key` is the member's name inside an object, and NULL elsewhere. */
void json_begin_object(JsonWriter *json, const char *key);
void json_end_object(JsonWriter *json);
void json_begin_array(JsonWriter *json, const char *key);
void json_end_array(JsonWriter *json);

/* NULL is written as null, and bytes that are not UTF-8 as U+FFFD. */
void json_put_string(JsonWriter *json, const char *key, const char *value);
void json_put_boolean(JsonWriter *json, const char *key, gboolean value);
void json_put_integer(JsonWriter *json, const char *key, gint64 value);

/* What is not finite is written as null. */
void json_put_number(JsonWriter *json, const char *key, double value);

/* A number if it is real, else [re, im]. */
void json_put_complex(JsonWriter *json, const char *key, double complex value);

/* From the highest power; the zero polynomial is [0]. */
void json_put_poly(JsonWriter *json, const char *key, const Poly *p);
void json_put_polys(JsonWriter *json, const char *key, const GPtrArray *polys);
