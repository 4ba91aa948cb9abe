/* The reader of each format. Each adds rows to the source's reading, and returns FALSE on failure.
 */
#pragma once

#include "io/read/source.h"

gboolean text_read(Source *source);

gboolean json_is_likely(Span text);
gboolean json_read(Source *source);

gboolean mpsolve_is_likely(Span text);
gboolean mpsolve_read(Source *source);

/* Returns FALSE without a failure if the text is no table. `is_named_so` is for .csv and .tsv. */
gboolean table_read(Source *source, gboolean is_named_so);

/* Exactly one polynomial from `text`, which lies within the source's. NULL on failure. */
PolyRow *row_read(Source *source, Span text);

/* Takes over `p`, which is NULL after a failure. When a text is wanted, that of `place` is used
 * if it gives `p` by itself. */
gboolean row_add(Source *source, const char *name, const char *variable, Poly *p, Span place);
