/* A settings row with an entry for one number, such as 1e-3. An empty entry stands for 0.
 *
 * Properties "value", "maximum" (double), "whole" (boolean) and "placeholder" (string). Text that
 * is not a number from 0 to the maximum is marked, and leaves the value alone. */
#pragma once

#include <adwaita.h>

#define NUMBER_TYPE_ROW (number_row_get_type())
G_DECLARE_FINAL_TYPE(NumberRow, number_row, NUMBER, ROW, AdwActionRow)

double number_row_get_value(NumberRow *self);
void number_row_set_value(NumberRow *self, double value);
