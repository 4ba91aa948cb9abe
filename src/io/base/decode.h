/* The one place where bytes become text. */
#pragma once

#include "io/base/characters.h"

typedef struct {
    GString *text;     /* UTF-8 without a byte-order mark, with \n for every line end */
    char *encoding;    /* as iconv calls it */
    gboolean is_guess; /* nothing in the bytes names the encoding */
} Decoded;

void decoded_clear(Decoded *decoded);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Decoded, decoded_clear)

/* `encoding` may be NULL, and a byte-order mark wins over it. The fences around Markdown's code
 * become empty lines. */
gboolean decode(Span bytes, const char *encoding, Decoded *decoded, GError **error);

/* The Unicode encoding that the first bytes show, or NULL. Moves past a byte-order mark. */
const char *decode_unicode_form(Span *bytes);

/* Whether the bytes are valid UTF-8 without a NUL; quick for ASCII. */
gboolean decode_is_utf8(Span bytes);
