/* Encodings, and what a reading reports: its assumptions and its choices. */
#include "forms.h"

#include <string.h>

static gboolean assumed(const Reading *reading, const char *words)
{
    for (guint k = 0; k < reading->assumptions->len; k++)
        if (strstr(g_ptr_array_index(reading->assumptions, k), words))
            return TRUE;
    return FALSE;
}

static void assert_rows(const Reading *reading, const char *expected)
{
    g_autofree char *read = rows_describe(reading->rows);
    g_assert_cmpstr(read, ==, expected);
}

static void test_code_pages(void)
{
    static const char *const cases[][3] = {
        {"CP1252", "x³ – 2·x² + ½", "1 -2 0 0.5"},
        {"CP1252", "2·x³·x²", "2 0 0 0 0 0"},
        {"CP1252", "Größe = x² + 1", "Größe: 1 0 1"},
        {"CP932", "ｘ＾２－３ｘ＋２", "1 -3 2"},
        {"CP932", "# 係数は昇べきの順\n2 -3 1", "1 -3 2"},
        {"CP932", "次数,表\n0,2\n1,1", "表: 1 2"},
        {"CP932", "{\"polynomials\": {\"ソ\": [1, 2]}}", "ソ: 1 2"},
        {"EUC-JP", "# この多項式の係数は昇べきの順です\n2 -3 1", "1 -3 2"},
        {"CP1251", "# Коэффициенты первого многочлена\n1 -3 2", "1 -3 2"},
        {"GBK", "# 第一个多项式的系数\n1 -3 2", "1 -3 2"},
    };
    for (gsize k = 0; k < G_N_ELEMENTS(cases); k++) {
        g_autofree char *bytes = g_convert(cases[k][1], -1, cases[k][0], "UTF-8", NULL, NULL, NULL);
        g_autoptr(Reading) guessed = must_read(bytes, -1, NULL, NULL);
        g_autoptr(Reading) told =
            must_read(bytes, -1, NULL, &(ReadOptions){.encoding = cases[k][0]});
        assert_rows(guessed, cases[k][2]);
        assert_rows(told, cases[k][2]);
        g_assert_true(guessed->doubtful & CHOICE_ENCODING && assumed(guessed, guessed->encoding));
        g_assert_false(told->doubtful & CHOICE_ENCODING);
    }
}

static void test_damaged_text(void)
{
    g_autoptr(Reading) stray = must_read("# B\xe9zout\nx² − 1\x1a", -1, NULL, NULL);
    g_autoptr(Reading) unicode_ends = must_read("1 2\u2028"
                                                "3 4\xc2\x85"
                                                "5 6 7",
                                                -1, NULL, NULL);
    assert_rows(stray, "1 0 -1");
    assert_rows(unicode_ends, "1 2 | 3 4 | 5 6 7");
}

static void assert_refused(const char *bytes, gsize size, const char *encoding, const char *words)
{
    g_autoptr(Reading) reading = reading_new();
    g_autoptr(GError) error = NULL;
    g_assert_false(
        read_bytes(reading, bytes, size, NULL, &(ReadOptions){.encoding = encoding}, &error));
    g_assert_nonnull(strstr(error->message, words));
}

static void test_not_text(void)
{
    assert_refused("PK\3\4....", 8, NULL, "damaged");
    assert_refused("1 2 3\0 4", 8, NULL, "not a text");
    assert_refused("\xff\xfe"
                   "1\0 ",
                   5, NULL, "UTF-16");
    assert_refused("1 \xe9", 3, "UTF-8", "byte 3");
    assert_refused("1 2", 3, "KLINGON", "not known");
}

static void test_assumptions(void)
{
    g_autoptr(Reading) plain = must_read("x^2 - 1\nx - 1", -1, NULL, NULL);
    g_assert_true(plain->assumptions->len == 0 && plain->open == CHOICE_NONE);

    g_autoptr(Reading) table = must_read("Plant data\n1;2,5;3\n1;4;5", -1, "a.csv", NULL);
    g_assert_cmpint(table->format, ==, FORMAT_TABLE);
    g_assert_cmpuint(table->open, ==, CHOICE_ORDER | CHOICE_LAYOUT | CHOICE_DECIMAL | CHOICE_BASIS);
    g_assert_cmpuint(table->doubtful, ==, CHOICE_NONE);
    g_assert_true(table->order == ORDER_DESCENDING && table->layout == LAYOUT_ROWS &&
                  table->decimal == DECIMAL_COMMA);
    g_assert_true(was_passed_over(table, PASSED_TITLE, "Plant data") &&
                  assumed(table, "highest power") && assumed(table, "comma") &&
                  assumed(table, "Each row"));

    g_autoptr(Reading) stated = must_read("# ascending\n1 2", -1, NULL, NULL);
    g_assert_true(!(stated->open & CHOICE_ORDER) && assumed(stated, "as line 1 says"));

    g_autoptr(Reading) braced = must_read("{1, 2}", -1, NULL, NULL);
    g_assert_cmpuint(braced->doubtful, ==, CHOICE_ORDER);
}

static void test_choices(void)
{
    const char *text = "F := [x, x + 1, x + 2];\nG := [x, x - 1, x - 2];\nH := [x, x, x];";
    g_autoptr(Reading) asked = reading_new();
    g_autoptr(GError) error = NULL;
    g_assert_false(read_bytes(asked, text, strlen(text), "a.mpl", NULL, &error));
    g_assert_error(error, READ_ERROR, READ_ERROR_AMBIGUOUS);
    g_assert_true(read_error_choice(error) == CHOICE_VARIABLES &&
                  asked->doubtful == CHOICE_VARIABLES);
    g_assert_cmpuint(asked->variables->len, ==, 3);

    g_autoptr(Reading) chosen = must_read(text, -1, "a.mpl", &(ReadOptions){.variables = "F, G"});
    g_assert_true(chosen->problem_count == 3 && chosen->doubtful == CHOICE_PROBLEM);
    g_assert_cmpuint(chosen->chosen->len, ==, 2);
    g_assert_true(assumed(chosen, "Problem 1 of 3"));
}

static void test_text_is_as_written(void)
{
    ReadOptions options = {.order = ORDER_ASCENDING, .for_editing = TRUE};
    g_autoptr(Reading) reading = must_read("f = (s - 1)(s + 2)\n1 2 3", -1, NULL, &options);
    PolyRow **row = (PolyRow **)reading->rows->pdata;
    g_assert_cmpstr(row[0]->text, ==, "(s - 1)(s + 2)");
    g_assert_cmpstr(row[0]->variable, ==, "s");
    g_assert_cmpstr(row[1]->text, ==, "[3, 2, 1]");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reading/code-pages", test_code_pages);
    g_test_add_func("/reading/damaged-text", test_damaged_text);
    g_test_add_func("/reading/not-text", test_not_text);
    g_test_add_func("/reading/assumptions", test_assumptions);
    g_test_add_func("/reading/choices", test_choices);
    g_test_add_func("/reading/text-is-as-written", test_text_is_as_written);
    return g_test_run();
}
