/* The order of a list's coefficients: what a comment or title says, else the option. */
#pragma once

#include "io/read/source.h"

/* Notes count only in a source that `has_notes`. Each governs from its line down to the next. */

/* Whether a note or the option gives the order at `place`. */
gboolean order_is_stated(Source *source, Span place);

/* The order of the list at `place`, which is `fallback` if nothing states it.
 * ORDER_UNSTATED on failure. */
Order stated_order(Source *source, Span place, Order fallback, gboolean doubtful);

#define remarks_state_order order_is_stated
#define remarks_order stated_order
