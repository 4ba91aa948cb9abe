/* Standard output and standard error, shared between threads. All text is UTF-8. */
#pragma once

#include <glib.h>

/* Makes a closed pipe or a file that grows too large a failed write, not a fatal signal. */
void console_open(void);

/* Flushes. FALSE if a write has failed, which it reports unless a pipe was closed. */
gboolean console_close(void);

/* To standard output, through a buffer. FALSE once any write has failed. */
gboolean console_print(const GString *text);
gboolean console_flush(void);

/* One line on standard error. */
void console_complain(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* The same, with the program's name in place of a file's. */
void console_fail(const char *cause);

/* The same for what is no error. */
void console_note(const char *source, const char *remark);

gboolean console_shows_status(void);

/* Replaces the line of progress at the bottom of the terminal; NULL removes it. */
void console_set_status(const char *text);

/* `text` with its control characters and broken bytes replaced, so that it cannot steer a
 * terminal. */
char *console_printable(const char *text);
