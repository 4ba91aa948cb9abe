/* The main window: one document, its runner, and the three pages. */
#pragma once

#include "app/model/runner.h"
#include "app/model/storage/recovery.h"

#include <adwaita.h>

#define APP_TYPE_WINDOW (window_get_type())
G_DECLARE_FINAL_TYPE(AppWindow, window, APP, WINDOW, AdwApplicationWindow)

AppWindow *window_new(GtkApplication *application);
Document *window_get_document(AppWindow *self);
Runner *window_get_runner(AppWindow *self);

/* These work in the background, one after another, and may ask the user. */
void window_open_file(AppWindow *self, GFile *file);
void window_add_file(AppWindow *self, GFile *file);
void window_open_example(AppWindow *self, const char *name);

/* Takes over `draft`. */
void window_recover(AppWindow *self, Draft *draft);

/* Whether the file is a document by its name. Other files hold coefficients, and add up. */
gboolean window_is_document(GFile *file);
