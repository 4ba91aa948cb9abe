/* A new file takes the old one's name, which is atomic. Where the new one cannot be all that the
 * old one was, with its owner, attributes and other names, the old one is rewritten instead. */
#include "io/base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

enum {
    MOST_LINK_HOPS = 40 /* as in the kernel */
};

/* The functions of this file fail with errno set. */
static gboolean write_all(int descriptor, const char *data, gsize size)
{
    while (size > 0) {
        gssize count = TEMP_FAILURE_RETRY(write(descriptor, data, size));
        if (count < 0)
            return FALSE;
        data += count;
        size -= count;
    }
    return fsync(descriptor) == 0 || errno == EINVAL;
}

static gboolean write_at(int descriptor, const char *data, gsize from, gsize to)
{
    return lseek(descriptor, (off_t)from, SEEK_SET) >= 0 &&
           write_all(descriptor, data + from, to - from);
}

/* Closes the descriptor, and keeps the first failure. */
static gboolean close_after(int descriptor, gboolean has_succeeded)
{
    int code = errno;
    gboolean is_closed = close(descriptor) == 0;
    if (!has_succeeded)
        errno = code;
    return has_succeeded && is_closed;
}

/* What lies beyond the old end is written first, so a full disk shows before anything is lost. */
static gboolean rewrite(const char *path, const char *data, gsize size, gsize old_size)
{
    gsize shared = MIN(size, old_size);
    g_autofree char *old = g_malloc(shared + 1);
    int descriptor = open(path, O_RDWR | O_CLOEXEC);
    if (descriptor < 0)
        return FALSE;
    errno = EIO;
    if (TEMP_FAILURE_RETRY(read(descriptor, old, shared)) != (gssize)shared)
        return close_after(descriptor, FALSE);
    gboolean is_written = write_at(descriptor, data, shared, size) &&
                          write_at(descriptor, data, 0, shared) &&
                          ftruncate(descriptor, (off_t)size) == 0;
    int code = errno;
    if (!is_written && ftruncate(descriptor, (off_t)old_size) == 0)
        write_at(descriptor, old, 0, shared);
    errno = code;
    return close_after(descriptor, is_written);
}

/* Access control lists are among them. */
static gboolean copy_extended_attributes(const char *path, int descriptor)
{
    g_autofree char *names = g_malloc(XATTR_LIST_MAX);
    g_autofree char *value = g_malloc(XATTR_SIZE_MAX);
    gssize length = listxattr(path, names, XATTR_LIST_MAX);
    if (length < 0)
        return errno == ENOTSUP;
    /* A new file inherits the list of its folder. */
    fremovexattr(descriptor, "system.posix_acl_access");
    for (const char *name = names; name < names + length; name += strlen(name) + 1) {
        gssize size = getxattr(path, name, value, XATTR_SIZE_MAX);
        if (size < 0 || fsetxattr(descriptor, name, value, size, 0) < 0)
            return FALSE;
    }
    return TRUE;
}

static gboolean can_stand_in(int descriptor, const char *path, const struct stat *old)
{
    struct stat new;
    if (old->st_nlink > 1 || fstat(descriptor, &new) < 0)
        return FALSE;
    /* Some file systems have neither owners nor permissions, and refuse to set them. */
    return ((new.st_uid == old->st_uid &&new.st_gid == old->st_gid) ||
            fchown(descriptor, old->st_uid, old->st_gid) == 0) &&
           copy_extended_attributes(path, descriptor) &&
           (fchmod(descriptor, old->st_mode & ALLPERMS) == 0 || new.st_mode == old->st_mode);
}

char *file_follow_links(const char *path)
{
    char *target = g_strdup(path);
    for (int hops = 0; hops < MOST_LINK_HOPS; hops++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

/* `old` is NULL for a new file. During a rewrite, the temporary file is what survives a crash. */
static gboolean replace(const char *path, const char *data, gsize size, const struct stat *old)
{
    g_autofree char *target = file_follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(folder, ".gpgcd-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
    if (descriptor < 0)
        return old && errno == EACCES && rewrite(target, data, size, old->st_size);
    gboolean renames = !old || can_stand_in(descriptor, target, old);
    gboolean is_written = close_after(descriptor, write_all(descriptor, data, size));
    if (is_written && renames && rename(temporary, target) == 0)
        return TRUE;
    is_written = is_written && old && rewrite(target, data, size, old->st_size);
    int code = errno;
    unlink(temporary);
    errno = code;
    return is_written;
}

static gboolean save(const char *path, const char *data, gsize size)
{
    struct stat old;
    if (stat(path, &old) < 0)
        return errno == ENOENT && replace(path, data, size, NULL);
    if (S_ISREG(old.st_mode))
        return access(path, W_OK) == 0 && replace(path, data, size, &old);
    int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    return descriptor >= 0 && close_after(descriptor, write_all(descriptor, data, size));
}

/* g_file_set_contents() would replace a link, override a read-only file, and name its temporary
 * file in the error. g_file_replace() truncates a file that has several names before it writes. */
gboolean file_save(const char *path, const void *data, gsize size, GError **error)
{
    if (save(path, data, size))
        return TRUE;
    int code = errno;
    g_set_error_literal(error, G_FILE_ERROR, g_file_error_from_errno(code), g_strerror(code));
    return FALSE;
}
