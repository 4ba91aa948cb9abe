/* Reads the value of one option, the same in every locale. */
#pragma once

#include "cli/option-table.h"

/* Into its place in `arguments`. `text` is NULL for an option that takes no value. */
gboolean option_store(Arguments *arguments, const OptionSpec *spec, const char *text,
                      GError **error);
