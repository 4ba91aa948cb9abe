/* Streams the lines of a JSON Lines file of any length, in flat memory. */
#pragma once

#include <glib.h>

typedef struct LineReader LineReader;

/* "-" is standard input. Handles byte-order marks, UTF-16 and any line ends. */
LineReader *line_reader_open(const char *path, GError **error);
void line_reader_free(LineReader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LineReader, line_reader_free)

typedef enum {
    LINE_READ,
    LINE_TOO_LONG, /* sets the error; the next call goes on after that line */
    LINE_FAILED,   /* sets the error; nothing more can be read */
    LINE_END,
} LineStatus;

/* The next line that is not blank, without its line end. It is valid until the next call.
 * Returns as soon as a line is complete, so a pipe can be answered line by line. */
LineStatus line_reader_next(LineReader *reader, const char **line, gsize *length, GError **error);

/* Whether a whole line that is not blank is in the buffer, so that the next call reads nothing. */
gboolean line_reader_is_ready(LineReader *reader);

/* The number, from 1, of the line that the last call dealt with. */
gint64 line_reader_number(const LineReader *reader);
