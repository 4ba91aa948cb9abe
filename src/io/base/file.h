/* Loading and saving whole files. An error's message is the cause alone, without the path. */
#pragma once

#include <glib.h>

/* At most LIMIT_FILE_BYTES. "-" is standard input. */
GBytes *file_load(const char *path, GError **error);

/* A failure leaves the old file whole. Keeps its owner, permissions, extended attributes and links,
 * and is atomic unless that takes writing in place. */
gboolean file_save(const char *path, const void *data, gsize size, GError **error);

/* Where a chain of symbolic links ends, whether or not a file is there yet. */
char *file_follow_links(const char *path);

/* Whether the name, which may be NULL, ends in one of `extensions`, such as "tsv tab". */
gboolean file_has_extension(const char *name, const char *extensions);

/* For reading in pieces. "-" is standard input; close the result in either case. -1 on failure. */
int file_open(const char *path, GError **error);

/* Up to `size` bytes, as soon as there are any. 0 at the end, and -1 on failure. */
gssize file_read(int descriptor, void *buffer, gsize size, GError **error);

/* Sets the error for an input beyond LIMIT_FILE_BYTES. */
void file_refuse_size(GError **error);
