/* A settings row with an entry for one number, such as 1e-3. An empty entry stands for 0.
 *
 * Properties "value" (double) and "placeholder" (string). Text that is not a number within the
 * range is marked, and leaves the value alone. */
#pragma once

#include <adwaita.h>

#define NUMBER_TYPE_ROW (number_row_get_type())
G_DECLARE_FINAL_TYPE(NumberRow, number_row, NUMBER, ROW, AdwActionRow)

/* From 0 to `most`, unless that is 0. Unless it is 0, `usual` shows in the empty entry. */
void number_row_set_range(NumberRow *self, double most, gboolean whole, double usual);
