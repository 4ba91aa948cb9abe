/* Nothing in a table, in JSON or in a .pol file is dropped, and no number loses what it says. */
#include "forms.h"

#include <string.h>

/* In these, @ stands for a random number. */
static const char *const patterns[][2] = {
    {"a.csv", "@,@,@\n@,@,@\n"},
    {"a.csv", "Plant data\n\nname;x^2;x;1\n;V;V;V\nF;@;@;@\nsum;@;@;@\nMean;@;@;@\n"},
    {"a.csv", "run #1,@,@,@\nrun #2,@,@,@\n"},
    {"a.tsv", "f\tg\n@\t@\n@\t@\n@\t\n"},
    {"a.csv", "power,re,im\n0,@,@\n1,@,@\n"},
    {"a.csv", "name,power,coefficient\nF,1,@\nG,2,@\nF,0,@\n"},
    {"a.csv", "T0,T1,T2\n@,@,@\n"},
    {"a.csv", "name,polynomial\nF,@x^2 + 1\nG,@x - 1\n"},
    {"a.txt", "# two rows\n@ @ @\n@ @\n"},
    {"a.txt", "   power  f  g\n0  1  @  @\n1  0  @  @\n"},
    {"a.txt", "run 1 @ @\nrun 2 @ @\n"},
    {"a.md", "| name | x | 1 |\n|---|---|---|\n| F | @ | @ |\n"},
    {"a.json", "{\"polynomials\": [[@, @], [[@, @], 1]]}\n"},
    {"a.pol", "Degree=2; Real;\n@\n@\n@\n"},
};

/* What a user gets to see: the rows and the warnings. NULL for a refusal. */
static char *outcome(const GString *text, const char *file_name)
{
    g_autoptr(Reading) reading = reading_new();
    if (!read_bytes(reading, text->str, text->len, file_name, NULL, NULL))
        return NULL;
    g_autofree char *rows = rows_describe(reading->rows);
    return g_strdup_printf("%s, %u warnings", rows, reading->warnings->len);
}

static void assert_differs(const GString *text, const char *file_name, const char *before)
{
    g_autofree char *after = outcome(text, file_name);
    if (g_strcmp0(after, before) == 0)
        g_error("the change goes unnoticed in:\n%s", text->str);
}

static void check_pattern(GRand *random, const char *file_name, const char *pattern)
{
    static const char *const lines[] = {"x^2 - 7x + 1\n", "H,x^2 - 7\n", "H = [1, -7]\n",
                                        "7,-7,1\n"};
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GArray) digits = g_array_new(FALSE, FALSE, sizeof(gsize));
    for (const char *at = pattern; *at; at++) {
        gsize start = text->len;
        if (*at == '@')
            g_string_append_printf(text, "%d.%d", g_rand_int_range(random, -99, 99),
                                   g_rand_int_range(random, 1, 99));
        else
            g_string_append_c(text, *at);
        for (; *at == '@' && start < text->len; start++)
            if (g_ascii_isdigit(text->str[start]))
                g_array_append_val(digits, start);
    }
    g_autofree char *before = outcome(text, file_name);
    if (!before)
        g_error("this is refused:\n%s", text->str);
    for (guint k = 0; k < digits->len; k++) {
        char *digit = text->str + g_array_index(digits, gsize, k), old = *digit;
        *digit = (char)('0' + (old - '0' + g_rand_int_range(random, 1, 10)) % 10);
        assert_differs(text, file_name, before);
        *digit = old;
    }
    for (gsize at = 0; at <= text->len; at++)
        for (gsize k = 0; (at == 0 || text->str[at - 1] == '\n') && k < G_N_ELEMENTS(lines); k++) {
            g_autoptr(GString) longer =
                g_string_insert(g_string_new(text->str), (gssize)at, lines[k]);
            assert_differs(longer, file_name, before);
        }
}

static void test_changes_are_noticed(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    for (gsize k = 0; k < 5 * G_N_ELEMENTS(patterns); k++)
        check_pattern(random, patterns[k / 5][0], patterns[k / 5][1]);
}

static void test_passed_over(void)
{
    g_autoptr(Reading) table = must_read(
        "# by hand\nRows,2\n\nname,x,1,notes\n,V,V,\nF,1,4,slow\nG,1,5,\nTotal,2,9,\n\nRoom "
        "temperature\n",
        -1, "a.csv", NULL);
    g_assert_cmpint(table->passed_over.count, ==, 6);
    g_assert_true(was_passed_over(table, PASSED_COMMENT, "by hand") &&
                  was_passed_over(table, PASSED_TITLE, "Rows") &&
                  was_passed_over(table, PASSED_HEADER, "V,V") &&
                  was_passed_over(table, PASSED_COLUMN, "notes") &&
                  was_passed_over(table, PASSED_TOTAL, "Total") &&
                  was_passed_over(table, PASSED_TITLE, "Room"));

    g_autoptr(Reading) own = must_read("name,x^1,x^0\nF,1,2\n", -1, "a.csv", NULL);
    g_assert_true(own->passed_over.count == 0 && own->warnings->len == 0);

    g_autoptr(Reading) series = must_read("name,T_0,T_1,T_2\nF,1,2,3\n", -1, "a.csv", NULL);
    g_autoptr(Reading) sigma = must_read("f,sigma\n1,0.1\n2,0.1\n", -1, "a.csv", NULL);
    g_autoptr(Reading) note = must_read("Run,2024\nf,1,5\ng,1,2\n", -1, "a.csv", NULL);
    g_assert_true(series->warnings->len == 0 && sigma->warnings->len == 1 &&
                  note->warnings->len == 1);

    g_autoptr(Reading) powers = must_read("2,1,0\n1,4,3\n", -1, "a.csv", NULL);
    g_autoptr(Reading) index = must_read("0,2,4,3\n1,2,5,4\n", -1, "a.csv", NULL);
    g_autoptr(Reading) turned = must_read("[[2, 1], [4, 5], [3, 4]]", -1, "a.json", NULL);
    g_assert_true(powers->warnings->len == 1 && index->warnings->len == 1 &&
                  turned->doubtful == CHOICE_LAYOUT);

    g_autoptr(Reading) pol = must_read("! a line\nDegree=1; Real;\n2 1\n7 8\n", -1, "a.pol", NULL);
    g_assert_true(pol->warnings->len == 1 && was_passed_over(pol, PASSED_SURPLUS, "7 8") &&
                  was_passed_over(pol, PASSED_COMMENT, "a line"));
}

static void test_precision(void)
{
    static const char *const cases[][3] = {
        {"a.csv", "1/3,123456789012345678901,2.50", "[1/3, 123456789012345678901, 2.50]"},
        {"a.csv", "1,000;2,50 ± 0,02;0,5", "[1.000, 2.50 ± 0.02, 0.5]"},
        {"a.csv", "power,F,uncertainty\n1,1.0,\n0,2.50,0.02", "[1.0, 2.50 ± 0.02]"},
        {"a.csv", "1.4140,0.30000000000000004", "[1.4140, 0.30000000000000004]"},
        {"a.json", "[\"1/3\"]", "1/3"},
        {"a.json", "[1.2345, 1.500e-3, 1.5000]", "[1.2345, 1.500e-3, 1.5000]"},
        {"a.json", "[1.2345678901234, 1.2345]", "[1.2345678901234, 1.2345]"},
        {"a.json", "[1.400, \"1/3\", 123456789012345678901]",
         "[1.400, 1/3, 123456789012345678901]"},
        {"a.json", "{\"polynomials\": [[1, 2.50]], \"uncertainties\": [[0, 0.02]]}",
         "[1 ± 0, 2.50 ± 0.02]"},
        {"a.json",
         "{\"polynomials\": [[2.5, 1]], \"uncertainties\": [[0.1, null]], \"order\": "
         "\"ascending\"}",
         "[1, 2.5 ± 0.1]"},
        {"a.json", "{\"polynomials\": {\"f\": \"x + 2\"}, \"uncertainties\": {\"f\": 0.5}}",
         "[1 ± 0.5, 2 ± 0.5]"},
        {"a.pol", "drq 0 1 1 3 123456789012345678901 1", "[123456789012345678901, 1/3]"},
    };
    for (gsize k = 0; k < G_N_ELEMENTS(cases); k++) {
        g_autoptr(Reading) reading =
            must_read(cases[k][1], -1, cases[k][0], &(ReadOptions){.for_editing = TRUE});
        const PolyRow *row = g_ptr_array_index(reading->rows, 0);
        g_autoptr(PolyRow) typed = poly_row_parse(cases[k][2], ORDER_UNSTATED, NULL);
        g_autoptr(PolyRow) shown = poly_row_parse(row->text, ORDER_UNSTATED, NULL);
        if (!poly_identical(row->poly, typed->poly) || !poly_identical(row->poly, shown->poly))
            g_error("“%s” reads as %s", cases[k][1], row->text);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tables/changes-are-noticed", test_changes_are_noticed);
    g_test_add_func("/tables/passed-over", test_passed_over);
    g_test_add_func("/tables/precision", test_precision);
    return g_test_run();
}
