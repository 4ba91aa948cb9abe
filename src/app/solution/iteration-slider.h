/* The slider that chooses an iteration, and a button that replays them.
 *
 * Signal "moved": iteration_slider_get_iteration() differs. */
#pragma once

#include <adwaita.h>

#define ITERATION_TYPE_SLIDER (iteration_slider_get_type())
G_DECLARE_FINAL_TYPE(IterationSlider, iteration_slider, ITERATION, SLIDER, GtkBox)

/* ITERATION_END at the last one. */
int iteration_slider_get_iteration(IterationSlider *self);

/* Ends a replay. */
void iteration_slider_set_iteration(IterationSlider *self, int iteration);
void iteration_slider_pause(IterationSlider *self);

/* A slider at its end stays there. */
void iteration_slider_set_last(IterationSlider *self, int last);
