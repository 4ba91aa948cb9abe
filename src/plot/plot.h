/* What every plot can do, whatever it shows. Positions are in the units of the last plot_draw(). */
#pragma once

#include "plot/palette.h"

#include <glib.h>

typedef struct Plot Plot;

void plot_free(Plot *plot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Plot, plot_free)
