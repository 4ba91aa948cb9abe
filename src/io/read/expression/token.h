/* The tokenizer. It hides comments, continued lines, LaTeX's layout and Unicode's spellings. */
#pragma once

#include "io/base/characters.h"
#include "io/read/expression/double-double.h"

/* A sign or a bracket is its own ASCII character. */
enum {
    TOKEN_END = 0,
    TOKEN_NEWLINE = '\n',
    TOKEN_NUMBER = 256,
    TOKEN_NAME,
    TOKEN_STRING,
    TOKEN_SUPERSCRIPT,
    TOKEN_FRACTION, /* \frac */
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

    WideReal value;      /* of a number or a superscript; infinite when out of range */
    char mark;           /* of a number: its decimal mark, or 0 */
    gboolean is_integer; /* digits and nothing else */
    gboolean may_group;  /* its decimal comma could also mark thousands, as in 1,234 */
    char unit;           /* the i or j that ends an imaginary number, or 0 */
    char name[TOKEN_NAME_SIZE];
} Token;

typedef struct {
    Span text;
    const char *at;
    CommaRole comma;
} Lexer;

void lexer_next(Lexer *lexer, Token *token);

/* The folded character at `*at`, which moves past it; 0 at the end. A backslash at the end of a
 * line joins it to the next, even inside a number. */
gunichar lexer_take(const Lexer *lexer, const char **at);

/* Reads the number at `lexer->at`, times 10^shift. */
void lexer_number(Lexer *lexer, Token *token, int shift);
