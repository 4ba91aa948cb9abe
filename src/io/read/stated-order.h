/* The order of a list's coefficients: what a comment or title says, else the option. */
#pragma once

#include "io/read/source.h"

/* Remarks count only in a source that `has_prose`. Each governs from its line down to the next. */

/* Whether a remark or the option gives the order at `place`. */
gboolean remarks_state_order(Source *source, Span place);

/* The order of the list at `place`, which is `fallback` if nothing states it.
 * ORDER_UNSTATED on failure. */
Order remarks_order(Source *source, Span place, Order fallback, gboolean doubtful);
