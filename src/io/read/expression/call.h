/* The functions with which other programs make a polynomial: Poly(…), np.poly1d(…), conv(…). */
#pragma once

#include "io/read/expression/value.h"

gboolean call_is_next(Parser *parser);
Value *parse_call(Parser *parser);
