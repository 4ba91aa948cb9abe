/* A page in a window of its own, and the gestures of a user on its plots. */
#pragma once

#include "app/widgets/plot-area.h"
#include "harness.h"

/* Returns the page once it is on the screen. */
gpointer fixture_open(GType type, int width);

/* Closes the window, checks that the page goes with it, and waits for the workers to end. */
void fixture_close(gpointer page);

gboolean fixture_is_running(gpointer page);

/* The area of the PlotView with this id, once it lacks nothing. */
PlotArea *fixture_plot(gpointer page, const char *id);

/* Clicks where the plot shows these values. */
void fixture_click(PlotArea *area, double x, double y);

/* Runs what the area binds to a key. */
void fixture_press(PlotArea *area, guint key);

/* The controller of the area that has this type. */
gpointer fixture_controller(PlotArea *area, GType type);

int fixture_count_targets(PlotArea *area, int series);
