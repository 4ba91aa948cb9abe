/* Each limit, from both sides, in a process with a cap on its memory and its processor time.
 * bench-io measures how promptly the refusals come. */
#include "large-inputs.h"

#include "io/base/lines.h"
#include "io/read/read.h"

#include <glib/gstdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define __SANITIZE_ADDRESS__ 1
#endif
#endif

/* TRUE in the capped process. */
static gboolean run_capped(void)
{
    if (!g_test_subprocess()) {
        g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
        g_test_trap_assert_passed();
        return FALSE;
    }
#ifdef __SANITIZE_ADDRESS__ /* which is slow, and reserves terabytes */
    const rlim_t seconds = 120, bytes = RLIM_INFINITY;
#else
    const rlim_t seconds = 10, bytes = 640 << 20;
#endif
    setrlimit(RLIMIT_CPU, &(struct rlimit){seconds, seconds});
    setrlimit(RLIMIT_DATA, &(struct rlimit){bytes, bytes});
    return TRUE;
}

static void assert_names_limit(const GError *error, const char *limit)
{
    g_assert_error(error, READ_ERROR,
                   (g_str_has_prefix(limit, "“") ? READ_ERROR_INVALID : READ_ERROR_LIMIT));
    if (!strstr(error->message, limit))
        g_error("“%s” does not name %s", error->message, limit);
}

static void test_input(gconstpointer data)
{
    const LargeInput *input = data;
    if (!run_capped())
        return;
    g_autoptr(GString) text = large_input_make(input, input->count);
    g_autoptr(Reading) reading = reading_new();
    g_autoptr(GError) error = NULL;
    read_bytes(reading, text->str, text->len, input->file_name, NULL, &error);
    if (input->limit)
        assert_names_limit(error, input->limit);
    else
        g_assert_no_error(error);
}

static void test_endless_file(void)
{
    if (!run_capped())
        return;
    g_autoptr(Reading) reading = reading_new();
    g_autoptr(GError) error = NULL;
    g_assert_false(read_file(reading, "/dev/zero", NULL, &error));
    assert_names_limit(error, "64 MiB");
}

/* The lines are holes in a sparse file; the longest is above the cap on memory. */
static void test_long_lines(void)
{
    if (!run_capped())
        return;
    const gint64 lengths[] = {LIMIT_FILE_BYTES, LIMIT_FILE_BYTES + 1, 700 << 20, 2};
    g_autofree char *path = NULL;
    int descriptor = g_file_open_tmp(NULL, &path, NULL);
    for (gsize k = 0; k < G_N_ELEMENTS(lengths); k++) {
        g_assert_cmpint(write(descriptor, "{}", 2), ==, 2);
        lseek(descriptor, lengths[k] - 2, SEEK_CUR);
        g_assert_cmpint(write(descriptor, "\r\n", 2), ==, 2);
    }
    close(descriptor);
    g_autoptr(LineReader) reader = line_reader_open(path, NULL);
    g_unlink(path);
    for (gsize k = 0; k < G_N_ELEMENTS(lengths); k++) {
        g_autoptr(GError) error = NULL;
        const char *line;
        gsize length = 0;
        LineStatus status = line_reader_next(reader, &line, &length, &error);
        g_assert_cmpint(line_reader_number(reader), ==, k + 1);
        g_assert_cmpint(status, ==, lengths[k] > LIMIT_FILE_BYTES ? LINE_TOO_LONG : LINE_READ);
        if (status == LINE_READ)
            g_assert_cmpint(length, ==, lengths[k]);
        else
            assert_names_limit(error, "64 MiB");
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (const LargeInput *input = inputs_at_limits; input->name; input++) {
        g_autofree char *path = g_strconcat("/limits/", input->name, NULL);
        g_test_add_data_func(path, input, test_input);
    }
    g_test_add_func("/limits/size/endless", test_endless_file);
    g_test_add_func("/limits/size/lines", test_long_lines);
    return g_test_run();
}
