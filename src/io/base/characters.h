/* Pieces of UTF-8 text, and the many ways in which Unicode spells a sign, a digit or a letter. */
#pragma once

#include <glib.h>

/* Not terminated, and owned by someone else. */
typedef struct {
    const char *start;
    const char *end;
} Span;

Span span_of(const char *text);
char *span_copy(Span span);

static inline gssize span_size(Span span)
{
    return span.end - span.start;
}

/* Without the blanks, of any kind, at its ends. */
Span span_trim(Span span);

/* From `start` up to the line end or `end`. */
Span span_line(const char *start, const char *end);

/* The first line of `text` that is not blank, trimmed; empty and at its end if there is none. */
Span span_next_line(Span text);

gboolean span_equal(Span span, const char *text);
gboolean span_starts_with(Span span, const char *prefix);
gboolean span_has_any(Span span, const char *bytes);

/* `words` are separated by spaces. The first ignores ASCII case. */
gboolean span_is_one_of(Span span, const char *words);
gboolean span_is_exactly_one_of(Span span, const char *words);

/* The ASCII character that `c` stands for, or else `c`: for full-width and mathematical letters,
 * dashes, dots, crosses and blanks. Unlike NFKC, it leaves superscripts alone. */
gunichar character_fold(gunichar c);

/* Between digits or signs and their superscripts. character_lower() gives 0 for any other. */
gunichar character_raise(char c);
char character_lower(gunichar c);

/* Between "lambda" and λ; NULL and 0 for any other. */
const char *character_greek_name(gunichar c);
gunichar character_from_greek_name(Span name);
