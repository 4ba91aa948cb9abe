/* Loading and saving whole files. An error's message is the cause alone, without the path. */
#pragma once

#include <glib.h>

/* At most LIMIT_FILE_BYTES. "-" is standard input. */
GBytes *file_load(const char *path, GError **error);

/* Atomic: a failure leaves the old file whole. Follows links and keeps the permissions. */
gboolean file_save(const char *path, const void *data, gsize size, GError **error);
