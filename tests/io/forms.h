/* The cases under forms/, each of which is written as
 *
 *     == FILE-NAME [OPTION=VALUE…]
 *     the text
 *     -> WHAT IT READS AS
 *
 * The file name "row" stands for poly_row_parse(). A reading is written as by rows_describe(), and
 * a failure as "! LINE:COLUMN+LENGTH a part of the message". Other lines are comments. */
#pragma once

#include "io/read/read.h"

typedef struct {
    char *origin; /* file and line */
    char *file_name;
    ReadOptions options;
    char *text;
    char *expected;
} Form;

/* Of Form. */
GPtrArray *forms_load(void);

/* "F: 1 -3 2 | 1 2i": names, and coefficients from the highest power. */
char *rows_describe(const GPtrArray *rows);

/* Reads a text that must be readable. */
Reading *must_read(const char *text, gssize size, const char *file_name,
                   const ReadOptions *options);

/* Whether a part of that kind, with `words` in it, is listed. */
gboolean was_passed_over(const Reading *reading, PassedKind kind, const char *words);
