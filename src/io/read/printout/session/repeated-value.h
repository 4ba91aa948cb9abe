/* In a pasted session a command's value is printed again, often with fewer digits. */
#pragma once

#include "io/read/expression/value.h"

/* Whether `printed` is `known`, or one of its members, in every digit that it shows. With
 * `either_order` a list may run the other way. */
gboolean value_repeats(const Value *known, const Value *printed, gboolean either_order);
