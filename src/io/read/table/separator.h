/* Finds what parts the cells of a table. */
#pragma once

#include "io/read/source.h"

enum {
    SEPARATOR_BLANKS = ' ',
    SEPARATOR_NONE = '\n', /* one column, whose commas are decimal marks */
};

/* The separator that a first line such as "sep=;" names for Excel, or 0. */
char separator_named(Span line);

/* 0 on failure. */
char separator_find(Source *source, gboolean is_named_table);

/* Where a comment begins in the rest of a line, or its end. #N/A is no comment. */
const char *separator_comment(Span line, char separator);
