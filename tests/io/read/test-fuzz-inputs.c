/* Gives every fuzz target the inputs that once failed, and seeded mutations of the forms.
 * With a folder as its argument, it writes the forms there as a first corpus instead. */
#include "forms.h"
#include "fuzz-targets.h"

#include <string.h>

/* A copy of the exact size, so that AddressSanitizer sees a read past its end. */
static void run_all(const char *data, gsize size)
{
    g_autofree char *copy = g_memdup2(data, MAX(size, 1));
    for (const FuzzTarget *target = fuzz_targets; target->name; target++)
        target->run(copy, size);
}

static void test_once_failed(void)
{
    const char *folder = g_test_get_filename(G_TEST_DIST, "once-failed", NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    int count = 0;
    for (const char *name; (name = g_dir_read_name(dir)); count++) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *data = NULL;
        gsize size;
        g_assert_true(g_file_get_contents(path, &data, &size, NULL));
        g_test_message("%s", name);
        run_all(data, size);
    }
    g_assert_cmpint(count, >, 0);
}

static void test_mutations(void)
{
    g_autoptr(GPtrArray) forms = forms_load();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint k = 0; k < forms->len * (g_test_slow() ? 400 : 4); k++) {
        const Form *form = g_ptr_array_index(forms, k % forms->len);
        const Form *other = g_ptr_array_index(forms, g_rand_int_range(random, 0, forms->len));
        g_autoptr(GString) text = g_string_new(form->text);
        int at = g_rand_int_range(random, 0, text->len), dropped = g_rand_int_range(random, 0, 4);
        int from = g_rand_int_range(random, 0, strlen(other->text));
        g_string_erase(text, at, MIN(dropped, (int)text->len - at));
        g_string_insert_len(text, at, other->text + from,
                            strnlen(other->text + from, g_rand_int_range(random, 0, 8)));
        run_all(text->str, text->len);
    }
}

static int write_corpus(const char *folder)
{
    g_autoptr(GPtrArray) forms = forms_load();
    g_mkdir_with_parents(folder, 0777);
    for (guint k = 0; k < forms->len; k++) {
        const Form *form = g_ptr_array_index(forms, k);
        g_autofree char *path = g_build_filename(folder, form->origin, NULL);
        if (!g_file_set_contents(path, form->text, -1, NULL))
            return 1;
    }
    return 0;
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    if (argc > 1)
        return write_corpus(argv[1]);
    g_test_add_func("/fuzz/once-failed", test_once_failed);
    g_test_add_func("/fuzz/mutations", test_mutations);
    return g_test_run();
}
