/* Results and their histories as JSON and CSV. */
#pragma once

#include "io/base/json-writer.h"
#include "solve/fraction/reduction.h"

/* The members of a result, with its diagnostics and history if it has them, into an object that
 * the caller begins and ends. `name` may be NULL. */
void json_put_result_members(JsonWriter *json, const char *name, const Result *result);

/* The members that a fraction adds to those. */
void json_put_reduction_members(JsonWriter *json, const Reduction *reduction);

/* The rest append a whole file, with its last line end. `results` are one or more runs on the same
 * problem. JSON is an object for one run, and an array of them for more. */
void results_write_json(GString *out, const char *name, const Result *const *results, int count);
void results_write_csv(GString *out, const char *name, const Result *const *results, int count);

/* As for one run, with the reduced fraction too. */
void reduction_write_json(GString *out, const char *name, const Reduction *reduction);
void reduction_write_csv(GString *out, const char *name, const Reduction *reduction);

void histories_write_json(GString *out, const Result *const *results, int count);
void histories_write_csv(GString *out, const Result *const *results, int count);
