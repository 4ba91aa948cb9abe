/* Spans and character classes. */
#include "io/base/characters.h"

#include <string.h>

Span span_of(const char *text)
{
    return (Span){text, text + strlen(text)};
}

char *span_copy(Span span)
{
    return g_strndup(span.start, span_size(span));
}

static gboolean is_blank(const char *at)
{
    return (guchar)*at < 128 ? *at == ' ' || g_ascii_isspace(*at)
                             : character_fold(g_utf8_get_char(at)) == ' ';
}

static const char *skip_blanks(Span text)
{
    while (text.start < text.end && is_blank(text.start))
        text.start += (guchar)*text.start < 128 ? 1 : g_utf8_skip[(guchar)*text.start];
    return text.start;
}

Span span_trim(Span span)
{
    span.start = skip_blanks(span);
    while (span.start < span.end) {
        const char *last = (guchar)span.end[-1] < 128 ? span.end - 1 : g_utf8_prev_char(span.end);
        if (!is_blank(last))
            break;
        span.end = last;
    }
    return span;
}

Span span_line(const char *start, const char *end)
{
    const char *line_end = memchr(start, '\n', end - start);
    return (Span){start, line_end ? line_end : end};
}

Span span_next_line(Span text)
{
    return span_trim(span_line(skip_blanks(text), text.end));
}

gboolean span_starts_with(Span span, const char *prefix)
{
    for (; *prefix; prefix++, span.start++)
        if (span.start == span.end || *span.start != *prefix)
            return FALSE;
    return TRUE;
}

gboolean span_equal(Span span, const char *text)
{
    return span_starts_with(span, text) && (gsize)span_size(span) == strlen(text);
}

gboolean span_has_any(Span span, const char *bytes)
{
    for (; *bytes && span.start != span.end; bytes++)
        if (memchr(span.start, *bytes, span_size(span)))
            return TRUE;
    return FALSE;
}

/* Looks only at the words that begin with `first`. */
static gboolean is_listed(Span span, const char *words, char first,
                          int (*compare)(const char *, const char *, gsize))
{
    for (const char *at = first ? strchr(words, first) : NULL; at; at = strchr(at + 1, first))
        if ((at == words || at[-1] == ' ') && strchrnul(at, ' ') - at == span_size(span) &&
            compare(at, span.start, span_size(span)) == 0)
            return TRUE;
    return FALSE;
}

gboolean span_is_one_of(Span span, const char *words)
{
    return span_size(span) > 0 &&
           (is_listed(span, words, g_ascii_tolower(*span.start), g_ascii_strncasecmp) ||
            is_listed(span, words, g_ascii_toupper(*span.start), g_ascii_strncasecmp));
}

gboolean span_is_exactly_one_of(Span span, const char *words)
{
    return span_size(span) > 0 && is_listed(span, words, *span.start, strncmp);
}

gunichar character_fold(gunichar c)
{
    if (c < 128)
        return c;
    if (c >= 0xff01 && c <= 0xff5e) /* full-width forms */
        return c - 0xfee0;
    if ((c >= 0x2010 && c <= 0x2015) || c == 0x2212 || c == 0xfe63)
        return '-';
    if ((c >= 0x2000 && c <= 0x200f) || (c >= 0x202a && c <= 0x202f) ||
        (c >= 0x205f && c <= 0x2062) || c == 0xa0 || c == 0x3000 || c == 0xfeff)
        return ' ';
    if ((c >= 0x1d400 && c <= 0x1d7ff) || c == 0x210e || c == 0x2148 || c == 0x2149 ||
        c == 0xb5) { /* mathematical letters and digits, and the micro sign */
        gunichar plain[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
        g_unichar_fully_decompose(c, TRUE, plain, G_N_ELEMENTS(plain));
        return plain[0];
    }
    switch (c) {
    case 0xb7:   /* · */
    case 0xd7:   /* × */
    case 0x2217: /* ∗ */
    case 0x2219: /* ∙ */
    case 0x22c5: /* ⋅ */
    case 0x30fb: /* ・ */
        return '*';
    case 0xf7:   /* ÷ */
    case 0x2044: /* ⁄ */
    case 0x2215: /* ∕ */
        return '/';
    case 0x2c6: /* ˆ */
        return '^';
    case 0x3001: /* 、 */
        return ',';
    case 0x3002: /* 。 */
        return '.';
    case 0x2018:
    case 0x2019:
        return '\'';
    case 0x201c:
    case 0x201d:
        return '"';
    default:
        return c;
    }
}

static const char lowered[] = "0123456789+-";
static const gunichar raised[] = {0x2070, 0xb9,   0xb2,   0xb3,   0x2074, 0x2075,
                                  0x2076, 0x2077, 0x2078, 0x2079, 0x207a, 0x207b};

gunichar character_raise(char c)
{
    return raised[strchr(lowered, c) - lowered];
}

char character_lower(gunichar c)
{
    for (gsize k = 0; c >= 128 && k < G_N_ELEMENTS(raised); k++)
        if (raised[k] == c)
            return lowered[k];
    return 0;
}

enum {
    GREEK_ALPHA = 0x3b1
};

static const char *const greek[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      NULL,   "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};

const char *character_greek_name(gunichar c)
{
    return c >= GREEK_ALPHA && c - GREEK_ALPHA < G_N_ELEMENTS(greek) ? greek[c - GREEK_ALPHA]
                                                                     : NULL;
}

gunichar character_from_greek_name(Span name)
{
    if (span_equal(name, "lamda")) /* as SymPy must spell it */
        name = span_of("lambda");
    for (gsize k = 0; k < G_N_ELEMENTS(greek); k++)
        if (greek[k] && span_size(name) > 1 && (*name.start | ' ') == *greek[k] &&
            span_is_one_of(name, greek[k]))
            return GREEK_ALPHA + k;
    return 0;
}
