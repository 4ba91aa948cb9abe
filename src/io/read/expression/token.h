/* The tokenizer. It hides comments, continued lines, LaTeX's layout and Unicode's spellings. */
#pragma once

#include "io/base/characters.h"
#include "poly/precision.h"

/* A sign or a bracket is its own ASCII character. */
enum {
    TOKEN_END = 0,
    TOKEN_NEWLINE = '\n',
    TOKEN_NUMBER = 256,
    TOKEN_NAME,
    TOKEN_STRING,
    TOKEN_SUPERSCRIPT,
    TOKEN_FRACTION, /* \frac */
    TOKEN_OVER,     /* \over */
    TOKEN_MAPS_TO,
    TOKEN_PLUS_MINUS,
    TOKEN_EXPONENT, /* the e-3 of (2.5+/-0.1)e-3 */
    TOKEN_BREAK,    /* ends a formula within a line: $, \quad */
    TOKEN_RANGE,    /* .. */
    TOKEN_ELLIPSIS,
    TOKEN_INVALID,
};

typedef enum {
    COMMA_SEPARATES,
    COMMA_DECIMAL, /* between digits */
    COMMA_GROUPS,  /* before three digits */
} CommaRole;

enum {
    TOKEN_NAME_SIZE = 64
};

typedef struct {
    int kind;
    Span span;
    int gap; /* the blanks before it; a tab counts as many */

    double value;        /* of a number, a superscript or an exponent; infinite when out of range */
    Digits digits;       /* of a number: those that it shows */
    int place;           /* the power of ten of its last digit */
    gint64 mantissa;     /* its digits as an integer; -1 if they are too many */
    int divisor;         /* the 4 of ¾; else 1 */
    char mark;           /* of a number: its decimal mark, or 0 */
    gboolean is_integer; /* digits and nothing else */
    gboolean is_whole;   /* the same, but perhaps with a `unit` */
    gboolean may_group;  /* its decimal comma could also mark thousands, as in 1,234 */
    char unit;           /* the i or j that ends an imaginary number, or 0 */
    char name[TOKEN_NAME_SIZE];
} Token;

typedef struct {
    Span text;
    const char *at;
    CommaRole comma;
    gboolean only_looks; /* numbers get no value, which saves most of their time */
} Lexer;

void lexer_next(Lexer *lexer, Token *token);

/* The folded character at `*at`, which moves past it; 0 at the end. A backslash at the end of a
 * line joins it to the next, even inside a number. */
gunichar lexer_take_any(const Lexer *lexer, const char **at);

static inline gunichar lexer_take(const Lexer *lexer, const char **at)
{
    return *at < lexer->text.end && (guchar) * *at < 128 && **at != '\\'
               ? (gunichar) * (*at)++
               : lexer_take_any(lexer, at);
}

/* Reads the number at `lexer->at`. */
void lexer_number(Lexer *lexer, Token *token);

/* Reads an exponent such as e-3 at `lexer->at`, if there is one. */
gboolean lexer_exponent(Lexer *lexer, Token *token);

enum {
    /* No double needs more digits than these to be rounded correctly. */
    TOKEN_MOST_DIGITS = 780
};

/* The digits of a number that `lexer` has just read: all those of an integer, and else as many as
 * end at its `place`. Free it. */
char *lexer_mantissa(const Lexer *lexer, const Token *token);
