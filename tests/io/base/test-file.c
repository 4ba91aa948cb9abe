/* Saving, and reading line by line. */
#include "io/base/file.h"
#include "io/base/lines.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/xattr.h>
#include <unistd.h>

/* An empty folder for each test. GLib's own isolated folders leak in version 2.74. */
static char *scratch;

static void run_in_scratch(gconstpointer data)
{
    const GTestFunc *test = data;
    scratch = g_dir_make_tmp("gpgcd-test-XXXXXX", NULL);
    g_assert_nonnull(scratch);
    (*test)();
    g_autoptr(GDir) dir = g_dir_open(scratch, 0, NULL);
    for (const char *name = NULL; (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(scratch, name, NULL);
        g_unlink(path);
    }
    g_assert_cmpint(g_rmdir(scratch), ==, 0);
    g_free(scratch);
}

static char *scratch_path(const char *name)
{
    return g_build_filename(scratch, name, NULL);
}

static void assert_holds(const char *path, const char *expected)
{
    g_autofree char *contents = NULL;
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, expected);
}

/* The limit on a file's size stops the write half way, as a full disk would. */
static void assert_save_fails(const char *path)
{
    g_autofree char *large = g_strnfill(100000, 'x');
    g_autoptr(GError) error = NULL;
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4096, before.rlim_max});
    gboolean saved = file_save(path, large, strlen(large), &error);
    setrlimit(RLIMIT_FSIZE, &before);
    g_assert_true(!saved && error && error->domain == G_FILE_ERROR);
}

static void test_failed_write(void)
{
    g_autofree char *path = scratch_path("old.gpgcd");
    g_assert_true(file_save(path, "old", 3, NULL));
    assert_save_fails(path);
    assert_holds(path, "old");
    g_autoptr(GDir) dir = g_dir_open(scratch, 0, NULL);
    g_assert_cmpstr(g_dir_read_name(dir), ==, "old.gpgcd");
    g_assert_null(g_dir_read_name(dir));
}

static void test_missing_folder(void)
{
    g_autofree char *path = scratch_path("missing/a.txt");
    g_autoptr(GError) error = NULL;
    g_assert_false(file_save(path, "new", 3, &error));
    g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_NOENT);
}

static void test_link_and_permissions(void)
{
    g_autofree char *target = scratch_path("target");
    g_autofree char *link = scratch_path("link");
    GStatBuf status;
    g_assert_true(file_save(target, "old", 3, NULL));
    g_assert_true(g_chmod(target, 0640) == 0 && symlink("target", link) == 0);
    g_assert_true(file_save(link, "new", 3, NULL));
    assert_holds(target, "new");
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    g_assert_true(g_stat(target, &status) == 0 && (status.st_mode & 0777) == 0640);
}

static void test_hard_link(void)
{
    static const char *const contents[] = {"longer than before", "short"};
    g_autofree char *path = scratch_path("one");
    g_autofree char *other = scratch_path("other");
    g_assert_true(file_save(path, "old", 3, NULL));
    g_assert_no_errno(link(path, other));
    for (gsize k = 0; k < G_N_ELEMENTS(contents); k++) {
        g_assert_true(file_save(path, contents[k], strlen(contents[k]), NULL));
        assert_holds(path, contents[k]);
        assert_holds(other, contents[k]);
    }
    assert_save_fails(path);
    assert_holds(other, "short");
}

static void test_extended_attributes(void)
{
    g_autofree char *path = scratch_path("tagged");
    g_assert_true(file_save(path, "old", 3, NULL));
    if (setxattr(path, "user.tag", "a\0b", 3, 0) < 0) {
        g_test_skip("this file system has no extended attributes");
        return;
    }
    GStatBuf before;
    GStatBuf after;
    char value[8];
    g_assert_no_errno(g_stat(path, &before));
    g_assert_true(file_save(path, "new", 3, NULL));
    g_assert_no_errno(g_stat(path, &after));
    gssize size = getxattr(path, "user.tag", value, sizeof value);
    g_assert_cmpmem(value, size, "a\0b", 3);
    g_assert_cmpuint(after.st_ino, !=, before.st_ino);
    assert_holds(path, "new");
}

static void assert_next(LineReader *reader, gint64 number, const char *expected)
{
    const char *line;
    gsize length;
    g_assert_cmpint(line_reader_next(reader, &line, &length, NULL), ==,
                    expected ? LINE_READ : LINE_END);
    if (!expected)
        return;
    g_assert_cmpmem(line, length, expected, strlen(expected));
    g_assert_cmpint(line_reader_number(reader), ==, number);
}

/* Enough lines for line ends and characters to be cut at the ends of the pieces that are read. */
static void test_lines(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    static const char *const ends[] = {"\r\n", "\n", "\r", "\r\n \r\n"};
    g_autofree char *path = scratch_path("lines");
    g_autoptr(GString) text = g_string_new("\ufeff");
    for (int k = 0; k < 100000; k++)
        g_string_append_printf(text, "😀%d%s", k, ends[k % 4]);
    g_string_append(text, "last");
    for (gsize e = 0; e < G_N_ELEMENTS(encodings); e++) {
        gsize size;
        g_autofree char *bytes = g_convert(text->str, -1, encodings[e], "UTF-8", NULL, &size, NULL);
        g_assert_true(file_save(path, bytes, size, NULL));
        g_autoptr(LineReader) reader = line_reader_open(path, NULL);
        for (int k = 0; k < 100000; k++) {
            g_autofree char *expected = g_strdup_printf("😀%d", k);
            assert_next(reader, 1 + k + k / 4, expected);
        }
        assert_next(reader, 125001, "last");
        assert_next(reader, 0, NULL);
    }
}

/* A read too many would block for ever. */
static void test_pipe(void)
{
    int ends[2];
    g_assert_cmpint(pipe(ends), ==, 0);
    g_autofree char *path = g_strdup_printf("/dev/fd/%d", ends[0]);
    g_autoptr(LineReader) reader = line_reader_open(path, NULL);
    g_assert_cmpint(write(ends[1], "{1}\n{2}\r", 8), ==, 8);
    assert_next(reader, 1, "{1}");
    g_assert_true(line_reader_is_ready(reader));
    assert_next(reader, 2, "{2}");
    g_assert_false(line_reader_is_ready(reader));
    g_assert_cmpint(write(ends[1], "\n{3}\n\n{", 7), ==, 7);
    assert_next(reader, 3, "{3}");
    g_assert_false(line_reader_is_ready(reader));
    close(ends[0]);
    close(ends[1]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/file/save/failed-write", &(GTestFunc){test_failed_write},
                         run_in_scratch);
    g_test_add_data_func("/file/save/missing-folder", &(GTestFunc){test_missing_folder},
                         run_in_scratch);
    g_test_add_data_func("/file/save/link-and-permissions", &(GTestFunc){test_link_and_permissions},
                         run_in_scratch);
    g_test_add_data_func("/file/save/hard-link", &(GTestFunc){test_hard_link}, run_in_scratch);
    g_test_add_data_func("/file/save/extended-attributes", &(GTestFunc){test_extended_attributes},
                         run_in_scratch);
    g_test_add_data_func("/file/lines/encodings", &(GTestFunc){test_lines}, run_in_scratch);
    g_test_add_func("/file/lines/pipe", test_pipe);
    return g_test_run();
}
