/* Asks the user for files, with the desktop's own dialog where there is one. */
#pragma once

#include "io/read/read.h"

#include <gtk/gtk.h>

/* `files`, of GFile, is NULL if the user has cancelled. Not called once `owner` is gone. */
typedef void (*ChosenFunc)(GtkWidget *owner, GListModel *files);

/* `kinds` ends with a NULL name, and a kind without extensions is all files. `kinds` and `folder`
 * may be NULL. */
void chooser_open(GtkWidget *owner, const char *title, const FileKind *kinds, const char *folder,
                  gboolean allows_many, ChosenFunc chosen);
void chooser_save(GtkWidget *owner, const char *title, const FileKind *kinds, const char *folder,
                  const char *name, ChosenFunc chosen);

/* The path of a file chosen for saving. A name without an extension gets `extension`, such as
 * "csv", unless that would replace a file that the dialog has not asked about. NULL, with an error,
 * for a file that has no path. */
char *chooser_path(GFile *file, const char *extension, GError **error);
