/* What becomes of a list that holds more than numbers. */
#pragma once

#include "io/read/expression/value.h"

/* Adds every number of a list, or of a group of lists, as a constant. */
gboolean group_add_constants(Source *source, Value *group, const Value *numbers);

/* Takes over the entries of a list whose opening bracket is `bracket`, or 0. The result is a list
 * of numbers after all, a matrix of numbers or of fractions, or the group. NULL on failure. */
Value *group_finish(Source *source, Value *group, int bracket);
