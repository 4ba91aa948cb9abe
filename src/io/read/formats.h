/* The reader of each format. Each adds rows to the source's reading, and returns FALSE on failure.
 */
#pragma once

#include "io/read/source.h"

/* Whether the text is plainly a session or a display, and so no table. */
gboolean text_is_printout(const Source *source);
gboolean text_read(Source *source);

gboolean json_is_likely(Span text);
gboolean json_read(Source *source);

gboolean mpsolve_is_likely(Span text);
gboolean mpsolve_read(Source *source);

typedef enum {
    TABLE_UNNAMED,
    TABLE_NAMED, /* .csv and .tsv */
    TABLE_SHEET, /* of a workbook, with tabs between its cells */
} TableKind;

/* Returns FALSE without a failure if the text is no table. */
gboolean table_read(Source *source, TableKind kind);

/* Sets the reading's format to the one that the text turns out to have. */
gboolean table_or_text_read(Source *source, TableKind kind);

/* Exactly one polynomial from `text`, which lies within the source's. NULL on failure. */
PolyRow *row_read(Source *source, Span text);

/* Takes over `p`, which is NULL after a failure. When a text is wanted, that of `place` is used
 * if it gives `p` by itself. */
gboolean row_add(Source *source, const char *name, const char *variable, Poly *p, Span place);
