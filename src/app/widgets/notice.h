/* How a page tells the user, in the window of `widget`, what has come of an action. All text is
 * plain. */
#pragma once

#include <gtk/gtk.h>

void notice_toast(GtkWidget *widget, const char *text);
void notice_failure(GtkWidget *widget, const char *heading, const GError *error);

/* That `path` has been written, or with an error why not. */
void notice_export(GtkWidget *widget, const char *path, const GError *error);
