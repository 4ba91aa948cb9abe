/* A sum or a product that is broken before a sign or a factor, as papers and programs break it. */
#pragma once

#include "io/read/expression/value.h"

/* Where the last of the lines ends that go on with `first`, which the parser has just read; NULL
 * if there is none. */
const char *continuation_end(const Parser *parser, const Value *first);

/* Where the formula ends that begins just after LaTeX's $$, and so may be broken anywhere; else
 * NULL. */
const char *continuation_in_math(const Parser *parser);
