/* Byte-order marks, UTF-16, legacy code pages and line ends. */
#include "config.h"

#include "io/base/decode.h"

#include "io/base/error.h"

#include <glib/gi18n-lib.h>
#include <string.h>
#include <uchardet.h>

enum {
    SAMPLE_SIZE = 1 << 16
};

void decoded_clear(Decoded *decoded)
{
    if (decoded->text)
        g_string_free(decoded->text, TRUE);
    g_free(decoded->encoding);
    *decoded = (Decoded){0};
}

static gboolean begins_with(Span bytes, const char *prefix, gssize size)
{
    return span_size(bytes) >= size && memcmp(bytes.start, prefix, size) == 0;
}

const char *decode_unicode_form(Span *bytes)
{
    static const struct {
        const char *mark;
        int size;
        const char *name;
    } forms[] = {{"\xef\xbb\xbf", 3, "UTF-8"},
                 {"\xff\xfe\0\0", 4, "UTF-32LE"},
                 {"\0\0\xfe\xff", 4, "UTF-32BE"},
                 {"\xff\xfe", 2, "UTF-16LE"},
                 {"\xfe\xff", 2, "UTF-16BE"}};
    for (gsize k = 0; k < G_N_ELEMENTS(forms); k++)
        if (begins_with(*bytes, forms[k].mark, forms[k].size)) {
            bytes->start += forms[k].size;
            return forms[k].name;
        }
    /* Without a mark, the zero bytes of the first characters tell. */
    const char *at = bytes->start;
    if (span_size(*bytes) >= 4 && !at[0] && !at[1] && (at[2] || at[3]))
        return "UTF-32BE";
    if (span_size(*bytes) >= 8 && (at[0] || at[1]) && !at[2] && !at[3] && (at[4] || at[5]) &&
        !at[7])
        return "UTF-32LE";
    if (span_size(*bytes) < 4 || !at[0] == !at[1] || !at[2] == !at[3] || !at[0] != !at[2])
        return NULL;
    return at[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Where the first byte outside 1 … 127 is, give or take a word. */
static const char *skip_ascii(Span bytes)
{
    const guint64 ones = G_GUINT64_CONSTANT(0x0101010101010101);
    for (guint64 word; span_size(bytes) >= 8; bytes.start += 8) {
        memcpy(&word, bytes.start, sizeof word);
        if ((word | (word - ones)) & ones * 0x80)
            break;
    }
    return bytes.start;
}

gboolean decode_is_utf8(Span bytes)
{
    bytes.start = skip_ascii(bytes);
    return g_utf8_validate_len(bytes.start, span_size(bytes), NULL);
}

static GString *convert(Span bytes, const char *encoding, gsize *good)
{
    gsize size = 0, used = 0;
    g_autofree char *text =
        g_convert(bytes.start, span_size(bytes), "UTF-8", encoding, &used, &size, NULL);
    if (good)
        *good = used;
    return text && used == (gsize)span_size(bytes) ? g_string_new_len(text, (gssize)size) : NULL;
}

/* Its kana, signs and common kanji begin with bytes that other code pages hardly use. Its
 * half-width kana are the bytes of a Western ² or ·, and a Western –x would be a kanji. */
static gboolean is_shift_jis(Span bytes)
{
    gssize balance = 0;
    for (const guchar *at = (const guchar *)bytes.start; at + 1 < (const guchar *)bytes.end; at++) {
        gboolean is_lead = (*at >= 0x81 && *at <= 0x9f) || *at >= 0xe0;
        balance += is_lead ? *at <= 0x83 || (*at <= 0x9f && at[1] >= 0x80) : -(*at >= 0xa1);
        at += is_lead;
    }
    g_autoptr(GString) text = balance > 0 ? convert(bytes, "CP932", NULL) : NULL;
    return text != NULL;
}

static gboolean has_foreign_words(Span bytes)
{
    int run = 0;
    for (const char *at = bytes.start; at < bytes.end && run < 3; at++)
        run = (guchar)*at >= 128 ? run + 1 : 0;
    return run >= 3;
}

/* uchardet needs words to go by. A few Western signs among digits only mislead it. */
static char *guess_code_page(Span bytes)
{
    if (is_shift_jis(bytes))
        return g_strdup("CP932");
    if (!has_foreign_words(bytes))
        return g_strdup("CP1252");
    bytes.start = skip_ascii(bytes);
    uchardet_t detector = uchardet_new();
    uchardet_handle_data(detector, bytes.start, MIN(span_size(bytes), SAMPLE_SIZE));
    uchardet_data_end(detector);
    const char *name = uchardet_get_charset(detector);
    gboolean is_western =
        !*name || g_str_equal(name, "ISO-8859-1") || g_str_has_prefix(name, "UTF");
    char *guess = g_strdup(is_western ? "CP1252" : g_str_equal(name, "SHIFT_JIS") ? "CP932" : name);
    uchardet_delete(detector);
    return guess;
}

/* Whether it is UTF-8 that was edited with a Western code page. */
static gboolean is_mostly_utf8(Span bytes)
{
    gssize balance = 0;
    for (const char *at = bytes.start; at < bytes.end;) {
        gboolean valid = (gint32)g_utf8_get_char_validated(at, bytes.end - at) > 0;
        balance += (guchar)*at < 128 ? 0 : valid ? 1 : -1;
        at = valid ? g_utf8_next_char(at) : at + 1;
    }
    return balance >= 0;
}

/* Byte by byte, so that nothing can fail. */
static GString *convert_western(Span bytes, gboolean keeps_utf8)
{
    gunichar table[128];
    for (int k = 0; k < 128; k++) {
        char byte = (char)(128 + k);
        g_autoptr(GString) one = convert((Span){&byte, &byte + 1}, "CP1252", NULL);
        table[k] = one ? g_utf8_get_char(one->str) : 0xfffd;
    }
    GString *text = g_string_sized_new(span_size(bytes));
    for (const char *at = bytes.start; at < bytes.end;) {
        if ((guchar)*at < 128) {
            g_string_append_c(text, *at++);
            continue;
        }
        gint32 c = keeps_utf8 ? (gint32)g_utf8_get_char_validated(at, bytes.end - at) : -1;
        char utf8[6];
        int size = g_unichar_to_utf8(c > 0 ? (gunichar)c : table[(guchar)*at - 128], utf8);
        for (int k = 0; k < size; k++)
            g_string_append_c(text, utf8[k]);
        at = c > 0 ? g_utf8_next_char(at) : at + 1;
    }
    return text;
}

static void decode_by_guess(Span bytes, gboolean is_marked_utf8, Decoded *decoded)
{
    gboolean is_mixed = is_marked_utf8 || (is_mostly_utf8(bytes) && !is_shift_jis(bytes));
    decoded->is_guess = TRUE;
    decoded->encoding = is_mixed ? g_strdup("CP1252") : guess_code_page(bytes);
    if (!g_str_equal(decoded->encoding, "CP1252"))
        decoded->text = convert(bytes, decoded->encoding, NULL);
    if (!decoded->text) {
        g_free(decoded->encoding);
        decoded->encoding = g_strdup(is_mixed ? "UTF-8" : "CP1252");
        decoded->text = convert_western(bytes, is_mixed);
    }
}

static gboolean fail(GError **error, Choice choice, char *cause)
{
    g_propagate_error(error, read_error_new(READ_ERROR_INVALID, (Place){0}, choice, cause));
    g_free(cause);
    return FALSE;
}

static gboolean decode_as(Span bytes, const char *encoding, Decoded *decoded, GError **error)
{
    gsize good = 0;
    decoded->encoding = g_strdup(encoding);
    decoded->text = convert(bytes, encoding, &good);
    if (decoded->text)
        return TRUE;
    /* GLib's error code for an unknown encoding depends on the iconv; converting nothing does not.
     */
    g_autoptr(GString) nothing = convert((Span){bytes.start, bytes.start}, encoding, NULL);
    if (!nothing)
        return fail(error, CHOICE_ENCODING,
                    g_strdup_printf(_("the encoding “%s” is not known"), encoding));
    return fail(error, CHOICE_ENCODING,
                g_strdup_printf(_("byte %lu is not valid in the encoding %s"),
                                (unsigned long)good + 1, encoding));
}

/* The bytes of the line end at `at`, or 0. JSON's strings may hold Unicode's own line ends. */
static int line_end_size(const char *at, gboolean is_json)
{
    if (*at == '\r')
        return at[1] == '\n' ? 2 : at[1] == '\r' && at[2] == '\n' ? 3 : 1;
    if (*at == '\n' || *at == '\f' || *at == '\v')
        return 1;
    if (is_json || (*at != '\xc2' && *at != '\xe2'))
        return 0;
    return *at == '\xc2' ? 2 * (at[1] == '\x85') : 3 * (at[1] == '\x80' && (at[2] | 1) == '\xa9');
}

static void tidy_lines(GString *text)
{
    gboolean is_json = text->str[strspn(text->str, " \t\r\n")] == '{';
    char *out =
        text->str + strcspn(text->str, "`\r\f\v\x1b\xc2\xe2"); /* nothing changes before this */
    char *previous_end = memrchr(text->str, '\n', out - text->str);
    char *line = previous_end ? previous_end + 1 : text->str;
    for (const char *at = out;;) {
        const char *colour =
            *at == '\x1b' && at[1] == '[' ? at + 2 + strspn(at + 2, "0123456789;") : at;
        if (colour > at && *colour == 'm') { /* of a terminal */
            at = colour + 1;
            continue;
        }
        int size = *at ? line_end_size(at, is_json) : 1;
        if (size == 0) {
            *out++ = *at++;
            continue;
        }
        if (span_starts_with((Span){line, out}, "```") &&
            !span_has_any((Span){line + 3, out}, "`\""))
            out = line;
        if (!*at)
            break;
        *out++ = '\n';
        line = out;
        at += size;
    }
    g_string_truncate(text, out - text->str);
}

gboolean decode(Span bytes, const char *encoding, Decoded *decoded, GError **error)
{
    const char *start = bytes.start, *form = decode_unicode_form(&bytes);
    if (bytes.start > start || !encoding || !*encoding)
        encoding = form && !g_str_equal(form, "UTF-8") ? form : NULL;
    /* Old programs pad a file, or end it with Ctrl+Z. */
    while (!encoding && bytes.end > bytes.start && (bytes.end[-1] == '\0' || bytes.end[-1] == 0x1a))
        bytes.end--;

    if (encoding) {
        if (!decode_as(bytes, encoding, decoded, error))
            return FALSE;
    } else if (decode_is_utf8(bytes) || memchr(bytes.start, 0, span_size(bytes))) {
        *decoded = (Decoded){g_string_new_len(bytes.start, span_size(bytes)), g_strdup("UTF-8")};
    } else {
        decode_by_guess(bytes, form != NULL, decoded);
    }
    if (!decode_is_utf8((Span){decoded->text->str, decoded->text->str + decoded->text->len}))
        return fail(error, CHOICE_NONE, g_strdup(_("this is not a text file")));
    tidy_lines(decoded->text);
    return TRUE;
}
