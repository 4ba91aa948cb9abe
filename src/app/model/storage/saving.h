/* Writes a snapshot of a document to a file. Safe on any thread. */
#pragma once

#include "app/model/document.h"

/* Whether the name asks for the coefficients alone: text, CSV or TSV. */
gboolean saving_is_coefficient_file(const char *path);

/* In the format that the name asks for, and atomically. A coefficient file cannot hold a row with
 * a mistake, so that is an error. So is a file too large to be opened again. Returns the
 * checksum of what was written, or NULL. */
char *saving_write(const Snapshot *snapshot, GError **error);
