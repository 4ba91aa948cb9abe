/* What stands to the right of an equals sign: an expression, a list of coefficients, or a group of
 * such values.
 *
 *     value = sum | list | string | function "(" value {"," argument} ")" */
#pragma once

#include "io/read/expression/parser.h"

/* Exactly one of `poly`, `numbers` and `members` is set. */
typedef struct {
    Span place;
    Poly *poly;
    GArray *numbers;    /* of double complex, as written */
    GPtrArray *members; /* of Value */
    char *variable;     /* may be NULL */
    gboolean is_bare;   /* written without brackets or a function */
    gboolean is_matrix; /* its members are the rows of a matrix */
    gboolean is_braced; /* in Mathematica's { }, which often ascend */
} Value;

Value *value_new_poly(Poly *p, const char *variable, Span place);
Value *value_new_numbers(Span place);
Value *value_new_group(Span place);
void value_free(Value *value);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Value, value_free)

static inline Value *value_member(const Value *group, guint index)
{
    return g_ptr_array_index(group->members, index);
}

/* 0 for one polynomial, 1 for a group of them, 2 for a group of groups. */
int value_depth(const Value *value);

/* Takes over a group of rows of numbers. One row or one column becomes a plain list. */
Value *value_from_rows(Value *rows);

/* The columns of a matrix as rows. NULL if its rows differ in length. */
Value *value_transpose(Source *source, const Value *matrix);

/* The polynomial of a value of depth 0; `order` may be unstated. NULL on failure. */
Poly *value_to_poly(Source *source, const Value *value, Order order);

/* A value inside a list or a call. NULL on failure. */
Value *parse_value(Parser *parser);

/* Whether the next token begins something other than a sum. */
gboolean parse_is_at_compound(Parser *parser);

/* A value that is a whole statement, where a list needs no brackets. `declared` is the variable
 * that its label names, or empty. */
Value *parse_statement_value(Parser *parser, const char *declared);
