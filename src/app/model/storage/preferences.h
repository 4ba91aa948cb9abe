/* What is remembered from one start to the next. */
#pragma once

#include <gio/gio.h>

/* Borrowed. NULL if the schema is neither installed nor beside the program. */
GSettings *preferences_get(void);

/* Puts the file first among the recent ones, or takes it out. */
void preferences_set_recent(const char *path, gboolean is_recent);

/* An item for each recent file, which activates "win.open-file". It keeps itself up to date. */
GMenuModel *preferences_recent_menu_new(void);
