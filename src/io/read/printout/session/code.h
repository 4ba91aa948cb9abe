/* The tokens of a statement that is not a value:
 *
 *     code = [targets ("=" | ":=" | "<-" | ":" | operator "=")] {word | bracket code bracket} */
#pragma once

#include "io/read/expression/parser.h"

typedef struct {
    int kind; /* as that of a Token; the parts of np.roots are words of their own */
    Span text;
    int gap;
    int depth;   /* of the brackets around it */
    int partner; /* of a bracket: the other one */
} Word;

enum {
    MOST_WORDS = 200 /* anything longer is data */
};

typedef struct {
    int count;
    Word words[MOST_WORDS + 4]; /* those just past the end are empty */
} Code;

/* The statement that `rest` begins with: up to the separator or the line end that lies in no
 * bracket. Without words if it is too long for a command. */
void code_read(Code *code, Span rest, gboolean is_python);

/* The character of a word that is a sign or a bracket; else one that is neither. */
static inline char code_sign(const Code *code, int index)
{
    int kind = code->words[index].kind;
    return kind > 0 && kind < 128 ? (char)kind : 'a';
}

/* The last word of the sign that assigns, or -1. */
int code_assignment(const Code *code);

/* Whether a list or a term of a polynomial begins at one of the words from `start` to before `end`.
 */
gboolean code_has_literal(const Code *code, int start, int end);
