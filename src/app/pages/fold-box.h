/* Two children of equal size: side by side where there is room, else one above the other.
 *
 * Property "threshold" (int): the least width at which they stand side by side. */
#pragma once

#include <gtk/gtk.h>

#define FOLD_TYPE_BOX (fold_box_get_type())
G_DECLARE_FINAL_TYPE(FoldBox, fold_box, FOLD, BOX, GtkWidget)
