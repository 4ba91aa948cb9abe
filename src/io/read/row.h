/* One polynomial with its name and its text: a row of the window, or one -p on the command line. */
#pragma once

#include "io/base/error.h"
#include "poly/poly.h"

typedef enum {
    ORDER_UNSTATED, /* lists descend unless the input says otherwise */
    ORDER_DESCENDING,
    ORDER_ASCENDING,
} Order;

typedef struct {
    char *name;     /* the label, as in "F1 = ..."; may be NULL */
    char *variable; /* "x", "s", "λ"; NULL for a list or a constant */
    char *text;     /* parses to `poly` bit for bit with ORDER_UNSTATED; may be NULL */
    Poly *poly;     /* NULL in a document's row that is empty or does not parse */
} PolyRow;

/* Copies the strings and takes a reference; each may be NULL. */
PolyRow *poly_row_new(const char *name, const char *text, const Poly *poly);
void poly_row_free(PolyRow *row);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PolyRow, poly_row_free)

/* An empty array that owns the rows added to it. */
GPtrArray *poly_row_array_new(void);

/* Exactly one expression or list, in UTF-8. The result has no `text`. Blank text is
 * READ_ERROR_EMPTY. Safe on many threads. */
PolyRow *poly_row_parse(const char *text, Order order, GError **error);
