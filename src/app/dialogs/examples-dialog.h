/* The list of examples. Picking one activates "win.open-example" on the parent. */
#pragma once

#include <gtk/gtk.h>

void examples_dialog_present(GtkWindow *parent);
