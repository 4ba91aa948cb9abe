/* Watches over long work: lets Ctrl+C stop it, and shows its progress on a terminal. */
#pragma once

#include <glib.h>

typedef struct Watch Watch;

/* Called on the watching thread several times a second. */
typedef void (*WatchFunc)(gpointer data);

/* From now on Ctrl+C sets a flag, and only a later one ends the process. Output that waits in the
 * buffer is flushed within a moment. `on_tick` may be NULL. */
Watch *watch_start(WatchFunc on_tick, gpointer data);
void watch_end(Watch *watch);

/* Whether anyone sees what watch_tell() is told. */
gboolean watch_is_shown(const Watch *watch);

/* Says how far the work has come. Safe on any thread. */
void watch_tell(Watch *watch, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The same for work that counts problems, and cheap enough for each. `total` is 0 if unknown. */
void watch_count(Watch *watch, gint64 done, gint64 total);

/* A CancelledFunc: TRUE after Ctrl+C, or when the output can no longer be written. */
gboolean watch_is_stopped(gpointer unused);
