/* Whole files, with a limit on the way in and an atomic rename on the way out. */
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

/* Closes the descriptor, whatever happens. */
static gboolean write_all(int descriptor, const char *data, gsize size, GError **error)
{
    if (descriptor < 0)
        return fail_with_errno(error);
    gssize count = 0;
    for (; size > 0 && count >= 0; data += MAX(count, 0), size -= MAX(count, 0))
        count = TEMP_FAILURE_RETRY(write(descriptor, data, size));
    if (count < 0 || (fsync(descriptor) < 0 && errno != EINVAL)) {
        fail_with_errno(error);
        close(descriptor);
        return FALSE;
    }
    return close(descriptor) == 0 || fail_with_errno(error);
}

/* Where a chain of links ends, whether or not a file is there yet. */
static char *follow_links(const char *path)
{
    char *target = g_strdup(path);
    for (int hops = 0; hops < 40; hops++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

/* g_file_set_contents() would replace a link, override a read-only file, and name its temporary
 * file in the error. g_file_replace() falls back to writing in place. */
gboolean file_save(const char *path, const void *data, gsize size, GError **error)
{
    struct stat old;
    gboolean exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return write_all(open(path, O_WRONLY | O_CLOEXEC), data, size, error);
    if (exists ? access(path, W_OK) < 0 : errno != ENOENT)
        return fail_with_errno(error);

    g_autofree char *target = follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(folder, ".gpgcd-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, exists ? 0600 : 0666);
    if (descriptor < 0)
        return fail_with_errno(error);
    if (exists) {
        /* Where the group cannot be kept, its rights must not pass to another. */
        gboolean same_group = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                              fchown(descriptor, (uid_t)-1, old.st_gid) == 0;
        fchmod(descriptor, old.st_mode & (same_group ? 0777 : 0707));
    }
    gboolean saved = write_all(descriptor, data, size, error) &&
                     (rename(temporary, target) == 0 || fail_with_errno(error));
    if (!saved)
        unlink(temporary);
    return saved;
}
