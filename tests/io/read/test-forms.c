/* Every case under forms/, as it is written and as other systems would save it. */
#include "forms.h"

#include <locale.h>
#include <string.h>

static char *describe_error(const GError *error)
{
    Place place = read_error_place(error);
    g_autofree char *message = read_error_describe(error, "", 1);
    return g_strdup_printf("! %d:%d+%d %s", place.line, place.column, place.length, message);
}

static char *read_form(const Form *form, const char *bytes, gsize size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Reading) reading = reading_new();
    if (g_str_equal(form->file_name, "row")) {
        PolyRow *row = poly_row_parse(bytes, form->options.order, &error);
        if (row)
            g_ptr_array_add(reading->rows, row);
    } else {
        read_bytes(reading, bytes, size, form->file_name, &form->options, &error);
    }
    return error ? describe_error(error) : rows_describe(reading->rows);
}

static void check(const Form *form, const char *bytes, gsize size)
{
    g_autofree char *read = read_form(form, bytes, size);
    const char *expected = form->expected;
    const char *words = *expected == '!' ? strchr(expected + 2, ' ') + 1 : NULL;
    if (words ? strncmp(read, expected, words - expected) == 0 && strstr(read, words)
              : g_str_equal(read, expected))
        return;
    g_test_message("%s: expected “%s”, read “%s”", form->origin, expected, read);
    g_test_fail();
}

static void test_as_written(void)
{
    g_autoptr(GPtrArray) forms = forms_load();
    g_assert_cmpuint(forms->len, >, 200);
    for (guint k = 0; k < forms->len; k++) {
        const Form *form = g_ptr_array_index(forms, k);
        check(form, form->text, strlen(form->text));
    }
}

static void test_saved_again(void)
{
    static const char *const ways[][3] = {
        {"\ufeff", "\r\n", "UTF-8"},    {"", "\r", "UTF-8"},          {"", " \n", "UTF-8"},
        {"\ufeff", "\r\n", "UTF-16LE"}, {"\ufeff", "\n", "UTF-16BE"}, {"\ufeff", "\n", "UTF-32LE"},
        {"\n\n", "\n", "UTF-16LE"},     {"\n\n", "\n", "UTF-32LE"},   {"", "\r\n", "UTF-32BE"},
    };
    g_autoptr(GPtrArray) forms = forms_load();
    for (guint k = 0; k < forms->len; k++)
        for (gsize way = 0; way < G_N_ELEMENTS(ways); way++) {
            const Form *form = g_ptr_array_index(forms, k);
            if (g_str_equal(form->file_name, "row") || *form->expected == '!')
                continue;
            g_autoptr(GString) text = g_string_new(form->text);
            g_string_replace(text, "\n", ways[way][1], 0);
            g_string_prepend(text, ways[way][0]);
            gsize size;
            g_autofree char *bytes =
                g_convert(text->str, -1, ways[way][2], "UTF-8", NULL, &size, NULL);
            check(form, bytes, size);
        }
}

static void test_rows_as_files(void)
{
    g_autoptr(GPtrArray) forms = forms_load();
    for (guint k = 0; k < forms->len; k++) {
        Form form = *(Form *)g_ptr_array_index(forms, k);
        if (!g_str_equal(form.file_name, "row") || *form.expected == '!')
            continue;
        form.file_name = "pasted";
        check(&form, form.text, strlen(form.text));
    }
}

static void test_text_of_rows(void)
{
    g_autoptr(GPtrArray) forms = forms_load();
    for (guint k = 0; k < forms->len; k++) {
        Form *form = g_ptr_array_index(forms, k);
        if (*form->expected == '!')
            continue;
        form->options.for_editing = TRUE;
        g_autoptr(Reading) reading = must_read(form->text, -1, form->file_name, &form->options);
        g_assert_cmpuint(reading->rows->len, >, 0);
        for (guint j = 0; j < reading->rows->len; j++) {
            const PolyRow *row = g_ptr_array_index(reading->rows, j);
            g_autoptr(PolyRow) again = poly_row_parse(row->text, ORDER_UNSTATED, NULL);
            if (!again || !poly_equal(again->poly, row->poly))
                g_error("%s: “%s” does not give its polynomial", form->origin, row->text);
        }
    }
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/forms/as-written", test_as_written);
    g_test_add_func("/forms/saved-again", test_saved_again);
    g_test_add_func("/forms/rows-as-files", test_rows_as_files);
    g_test_add_func("/forms/text-of-rows", test_text_of_rows);
    return g_test_run();
}
