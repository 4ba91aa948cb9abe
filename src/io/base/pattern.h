/* Regular expressions that are compiled once, on first use. Safe on many threads. */
#pragma once

#include "io/base/characters.h"

/* Define one as `static Pattern name = {"…"};`. */
typedef struct {
    const char *text;
    GRegex *compiled;
} Pattern;

enum {
    PATTERN_REACH = 400
};

/* These look at no more than the first PATTERN_REACH bytes. */
gboolean pattern_matches(Pattern *pattern, Span text);

/* Where the first match ends, in bytes; -1 if there is none. */
int pattern_length(Pattern *pattern, Span text);
