/* The marker that stands for a polynomial or a run in the plots, as a widget. */
#pragma once

#include "solve/core/options.h"

#include <adwaita.h>

#define MARKER_TYPE_ICON (marker_icon_get_type())
G_DECLARE_FINAL_TYPE(MarkerIcon, marker_icon, MARKER, ICON, GtkWidget)

/* For the polynomial at `index` of a problem; -1 shows nothing. */
void marker_icon_set_index(MarkerIcon *self, int index);
void marker_icon_set_run(MarkerIcon *self, const Options *run);
