/* Shows what a row was understood as, typeset, or its mistake. */
#pragma once

#include "app/model/input-row.h"

#include <adwaita.h>

#define APP_TYPE_ECHO (echo_get_type())
G_DECLARE_FINAL_TYPE(Echo, echo, APP, ECHO, GtkBox)

void echo_show(Echo *self, InputRow *row);
