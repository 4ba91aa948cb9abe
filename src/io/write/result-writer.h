/* Results and their histories as JSON and CSV. */
#pragma once

#include "io/base/json-writer.h"
#include "solve/core/result.h"

/* The members of a result, with its diagnostics and history if it has them, into an object that
 * the caller begins and ends. `name` may be NULL. */
void json_put_result_members(JsonWriter *json, const char *name, const Result *result);

/* The rest append a whole file, with its last line end. `results` are one or more runs on the same
 * problem. JSON is an object for one run, and an array of them for more. */
void results_write_json(GString *out, const char *name, const Result *const *results, int count);
void results_write_csv(GString *out, const char *name, const Result *const *results, int count);
void histories_write_json(GString *out, const Result *const *results, int count);
void histories_write_csv(GString *out, const Result *const *results, int count);
