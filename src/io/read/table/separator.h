/* Finds what parts the cells of a table. */
#pragma once

#include "io/read/source.h"

enum {
    SEPARATOR_BLANKS = ' ',
    SEPARATOR_NONE = '\n', /* one column, whose commas are decimal marks */
};

/* 0 on failure. */
char separator_find(Source *source, gboolean is_named_table);

/* Where a comment begins in the rest of a line, or its end. #N/A is no comment. */
const char *separator_comment(Span line, char separator);
