/* A costly piece of a plot, such as roots or a heat map, to be worked out on any thread. */
#pragma once

#include "solve/core/options.h"

typedef struct PlotTask PlotTask;

/* The first member of each kind of task. It shares nothing changeable with its plot, which may be
 * changed or freed while the task runs. */
struct PlotTask {
    /* On any thread. `cancelled` may be NULL; a task that it stopped must not be delivered. */
    void (*run)(PlotTask *task, CancelledFunc cancelled, gpointer data);
    /* On the plot's thread, through plot_deliver(). */
    void (*deliver)(PlotTask *task);
    /* On any thread. */
    void (*free)(PlotTask *task);
};
