/* Parses a document's pending rows off the main thread: even a short text, such as (x+1)^5000, can
 * be long work. */
#pragma once

#include "app/model/input-row.h"
#include "app/model/job.h"

#include <gio/gio.h>

/* Fill in the first three. To end it, job_cancel() its `job`. */
typedef struct {
    GListModel *rows;               /* of InputRow */
    void (*parsed)(gpointer owner); /* some rows are no longer pending */
    gpointer owner;
    Job *job; /* NULL when no row is pending */
} RowParser;

/* Call after every change to the rows. */
void row_parser_update(RowParser *parser);
