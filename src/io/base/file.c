/* Reading whole files, up to a limit. */
#include "config.h"

#include "io/base/file.h"

#include "io/base/characters.h"
#include "io/base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static gboolean fail_with_errno(GError **error)
{
    int code = errno;
    g_set_error_literal(error, G_FILE_ERROR, g_file_error_from_errno(code), g_strerror(code));
    return FALSE;
}

gboolean file_has_extension(const char *name, const char *extensions)
{
    const char *dot = name ? strrchr(name, '.') : NULL;
    return dot && span_is_one_of(span_of(dot + 1), extensions);
}

int file_open(const char *path, GError **error)
{
    int descriptor = g_str_equal(path, "-") ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                            : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        fail_with_errno(error);
    return descriptor;
}

gssize file_read(int descriptor, void *buffer, gsize size, GError **error)
{
    gssize count = TEMP_FAILURE_RETRY(read(descriptor, buffer, size));
    if (count < 0)
        fail_with_errno(error);
    return count;
}

void file_refuse_size(GError **error)
{
    g_set_error(error, READ_ERROR, READ_ERROR_LIMIT,
                _("the input is larger than the limit of %d MiB"), LIMIT_FILE_MIB);
}

static GBytes *read_to_end(int descriptor, GError **error)
{
    enum {
        PIECE = 1 << 16
    };
    struct stat status;
    gboolean too_large = fstat(descriptor, &status) == 0 && status.st_size > LIMIT_FILE_BYTES;
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    while (!too_large) {
        guint size = bytes->len;
        g_byte_array_set_size(bytes, size + PIECE);
        gssize count = file_read(descriptor, bytes->data + size, PIECE, error);
        if (count < 0)
            return NULL;
        g_byte_array_set_size(bytes, size + count);
        if (count == 0)
            return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
        too_large = bytes->len > LIMIT_FILE_BYTES;
    }
    file_refuse_size(error);
    return NULL;
}

GBytes *file_load(const char *path, GError **error)
{
    int descriptor = file_open(path, error);
    if (descriptor < 0)
        return NULL;
    GBytes *bytes = read_to_end(descriptor, error);
    close(descriptor);
    return bytes;
}
