/* What the readers report: a cause, its place in the text, and the choice that would settle it. */
#pragma once

#include <glib.h>

/* The message of such an error is the cause alone: a translated clause in lower case. */
#define READ_ERROR (read_error_quark())
GQuark read_error_quark(void);

typedef enum {
    READ_ERROR_INVALID,
    READ_ERROR_EMPTY,     /* nothing but blanks and comments */
    READ_ERROR_AMBIGUOUS, /* there are several readings, and a read option picks one */
    READ_ERROR_LIMIT,
    READ_ERROR_NEWER, /* a document from a later release */
} ReadErrorCode;

enum {
    LIMIT_FILE_MIB = 64,
    LIMIT_FILE_BYTES = LIMIT_FILE_MIB << 20,
    LIMIT_NESTING = 200,
};

/* Lines and columns count from 1, and are 0 when unknown. Columns and lengths are in characters. */
typedef struct {
    int line;
    int column;
    int length; /* 0 between two characters, such as at the end of the text */
} Place;

/* The read options, as flags. On the command line they are --order, --layout, --decimal,
 * --encoding, --problem, --variables, --basis and --sheet. */
typedef enum {
    CHOICE_NONE = 0,
    CHOICE_ORDER = 1 << 0,
    CHOICE_LAYOUT = 1 << 1,
    CHOICE_DECIMAL = 1 << 2,
    CHOICE_ENCODING = 1 << 3,
    CHOICE_PROBLEM = 1 << 4,
    CHOICE_VARIABLES = 1 << 5,
    CHOICE_BASIS = 1 << 6,
    CHOICE_SHEET = 1 << 7,
} Choice;

/* These three accept an error of any domain. */
Place read_error_place(const GError *error);
Choice read_error_choice(const GError *error);

/* "source:line:column: cause", then the command-line option that settles it, if one does.
 * `first_line` is the line of `source` on which the text began: 1 for a whole file. */
char *read_error_describe(const GError *error, const char *source, gint64 first_line);

/* For the readers. */
GError *read_error_new(ReadErrorCode code, Place place, Choice choice, const char *cause);
