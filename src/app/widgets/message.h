/* Tells the user that something has failed. */
#pragma once

#include <gtk/gtk.h>

/* Both are plain text. */
void message_present(GtkWindow *parent, const char *heading, const char *cause);

/* In place of gtk_window_present(), for any AdwMessageDialog. */
void message_dialog_present(GtkWindow *dialog);
