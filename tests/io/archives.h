/* Zip archives and workbooks that are made up in memory. */
#pragma once

#include "io/base/characters.h"

typedef struct {
    const char *name;
    Span data;
} ArchiveMember;

/* `members` end with a NULL name. */
GBytes *archive_make(const ArchiveMember *members, gboolean is_packed);

/* From the XML of its one sheet, of its shared strings and of its styles. */
GBytes *xlsx_make(Span sheet, Span strings, Span styles, gboolean is_packed);

/* One of the files under saved/. */
GBytes *saved_file(const char *name);
