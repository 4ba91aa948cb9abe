/* An experiment's summary and cases as CSV and JSON, which no locale changes. */
#pragma once

#include "experiment/summary.h"

/* A header, then one row for each degree, variant and method. */
void experiment_write_csv(GString *out, const ExperimentSummary *summary);

/* One object on one line. */
void experiment_write_json(GString *out, const ExperimentSummary *summary);

/* The header of the rows that the next function writes. In a sweep, `size` names a last column;
 * else it is NULL. */
void experiment_write_case_header(GString *out, const char *size);

/* One CSV row for each of the case's solves. `value` is for that last column, or NULL. */
void experiment_write_case_csv(GString *out, const ExperimentCase *record, const double *value);
