/* One polynomial in JSON: a list of coefficients, a string, or an object that holds either. */
#pragma once

#include "io/read/json-scanner.h"

typedef struct {
    JsonScanner *json;
    Order order;          /* as the file states it */
    gboolean is_document; /* its rows mean what they mean in the window, and may be unfinished */
} JsonPolynomials;

/* Fills in the zeroed `row`, which is the caller's to clear in any case. A string is also kept as
 * the text. A document's row may be left without a polynomial. */
gboolean json_read_polynomial(const JsonPolynomials *context, PolyRow *row);

gboolean json_read_order(JsonScanner *json, Span key, Order *order);
