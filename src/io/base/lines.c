/* Reads a file piece by piece, and cuts the pieces into lines. */
#include "config.h"

#include "io/base/lines.h"

#include "io/base/decode.h"
#include "io/base/error.h"
#include "io/base/file.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <string.h>
#include <unistd.h>

enum {
    PIECE = 1 << 16,
    LONGEST_CHARACTER = 4,
};

#define BLANKS " \t\f\v\x1a"

struct LineReader {
    int descriptor;
    gboolean has_begun;
    gboolean has_ended;
    GIConv converter; /* NULL unless the file is UTF-16 or UTF-32 */
    char raw[PIECE];  /* read, but not yet converted */
    gsize raw_size;

    GString *text;
    gsize start;   /* of the next line */
    gsize scanned; /* no line end lies between `start` and here */
    gboolean after_return;
    gboolean discards; /* the rest of a line that was too long */
    gint64 number;
};

LineReader *line_reader_open(const char *path, GError **error)
{
    int descriptor = file_open(path, error);
    if (descriptor < 0)
        return NULL;
    LineReader *reader = g_new0(LineReader, 1);
    reader->descriptor = descriptor;
    reader->text = g_string_new(NULL);
    return reader;
}

void line_reader_free(LineReader *reader)
{
    if (!reader)
        return;
    close(reader->descriptor);
    g_clear_pointer(&reader->converter, g_iconv_close);
    g_string_free(reader->text, TRUE);
    g_free(reader);
}

static gboolean fail_encoding(GError **error)
{
    g_set_error_literal(error, READ_ERROR, READ_ERROR_INVALID, _("this is not a text file"));
    return FALSE;
}

/* Moves what it can of `raw` to the text. */
static gboolean convert(LineReader *reader, Span raw, GError **error)
{
    char *in = (char *)raw.start;
    gsize left = span_size(raw), length = reader->text->len, room = 2 * left;
    if (reader->converter) {
        char *out = g_string_set_size(reader->text, length + room)->str + length;
        gboolean failed =
            g_iconv(reader->converter, &in, &left, &out, &room) == (gsize)-1 && errno != EINVAL;
        g_string_truncate(reader->text, out - reader->text->str);
        if ((failed && reader->text->len == length) || (reader->has_ended && left > 0))
            return fail_encoding(error);
    } else {
        g_string_append_len(reader->text, in, (gssize)left);
        left = 0;
    }
    memmove(reader->raw, in, left);
    reader->raw_size = left;
    return TRUE;
}

static gboolean fill(LineReader *reader, GError **error)
{
    g_string_erase(reader->text, 0, (gssize)reader->start);
    reader->scanned -= reader->start;
    reader->start = 0;
    do {
        gssize count = file_read(reader->descriptor, reader->raw + reader->raw_size,
                                 PIECE - reader->raw_size, error);
        if (count < 0)
            return FALSE;
        reader->raw_size += count;
        reader->has_ended = count == 0;
    } while (!reader->has_begun && !reader->has_ended && reader->raw_size < LONGEST_CHARACTER &&
             reader->raw[0] != '{');

    Span raw = {reader->raw, reader->raw + reader->raw_size};
    const char *form = reader->has_begun ? NULL : decode_unicode_form(&raw);
    reader->has_begun = TRUE;
    if (form && !g_str_equal(form, "UTF-8")) {
        GIConv converter = g_iconv_open("UTF-8", form);
        if (converter == (GIConv)-1)
            return fail_encoding(error);
        reader->converter = converter;
    }
    return convert(reader, raw, error);
}

/* The next whole line in the text, which may be blank. */
static gboolean cut_line(LineReader *reader, Span *line)
{
    char *text = reader->text->str, *end = text + reader->text->len;
    if (reader->after_return && text + reader->start < end) {
        reader->scanned = reader->start += text[reader->start] == '\n';
        reader->after_return = FALSE;
    }
    char *stop = text + reader->scanned;
    stop += strcspn(stop, "\r\n");
    while (stop < end && *stop != '\r' && *stop != '\n') /* past a NUL */
        stop++;
    reader->scanned = stop - text;
    if (stop == end && (!reader->has_ended || reader->start == reader->scanned))
        return FALSE;
    *line = (Span){text + reader->start, stop};
    reader->after_return = *stop == '\r';
    *stop = '\0';
    reader->scanned = reader->start = reader->scanned + (stop < end);
    return TRUE;
}

static gboolean is_blank(Span line)
{
    return line.start + strspn(line.start, BLANKS) == line.end;
}

static LineStatus refuse_line(LineReader *reader, GError **error)
{
    file_refuse_size(error);
    return LINE_TOO_LONG;
}

LineStatus line_reader_next(LineReader *reader, const char **line, gsize *length, GError **error)
{
    for (Span found;;) {
        if (cut_line(reader, &found)) {
            gboolean is_rest = reader->discards;
            reader->discards = FALSE;
            reader->number += !is_rest;
            /* Files that were joined keep their byte-order marks. */
            found.start += span_starts_with(found, "\ufeff") ? 3 : 0;
            if (is_rest || is_blank(found))
                continue;
            *line = found.start;
            *length = span_size(found);
            return *length > LIMIT_FILE_BYTES ? refuse_line(reader, error) : LINE_READ;
        }
        if (reader->has_ended)
            return LINE_END;
        if (reader->discards || reader->scanned - reader->start > LIMIT_FILE_BYTES) {
            reader->start = reader->scanned;
            if (!reader->discards) {
                reader->discards = TRUE;
                reader->number++;
                return refuse_line(reader, error);
            }
        }
        if (!fill(reader, error)) {
            reader->number++;
            return LINE_FAILED;
        }
    }
}

gboolean line_reader_is_ready(LineReader *reader)
{
    const char *line = reader->text->str + reader->start;
    line += strspn(line, BLANKS "\r\n");
    return !reader->discards && *line && (reader->has_ended || strpbrk(line, "\r\n"));
}

gint64 line_reader_number(const LineReader *reader)
{
    return reader->number;
}
