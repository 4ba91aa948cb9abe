/* A sweep as tables of translated text, and as CSV and JSON, which no locale changes. Points
 * without cases are left out. */
#pragma once

#include "experiment/sweep.h"
#include "io/write/experiment/experiment-tables.h"

/* Of ExperimentTable: the share that reaches the best Δ, the time and the iterations. */
GPtrArray *sweep_tables(const Sweep *sweep);
void sweep_write_text(GString *out, const Sweep *sweep);

/* A header, then one row for each value, variant and method. */
void sweep_write_csv(GString *out, const Sweep *sweep);

/* One object on one line. */
void sweep_write_json(GString *out, const Sweep *sweep);

/* Such as "m = 20". */
char *sweep_point_display(const Sweep *sweep, int point);

/* Such as "1.2 (1–1.5)", with times in milliseconds and shares in per cent. */
char *spread_display(const SweepFigures *figures, Measure measure);
