/* The experiment's tables as text, CSV and JSON. The last two are released formats. */
#include "io/write/experiment/experiment-data.h"
#include "io/write/experiment/experiment-tables.h"
#include "io/write/text-table.h"
#include "sample.h"

#include <string.h>

static void assert_contains(const GString *text, const char *part)
{
    if (!strstr(text->str, part))
        g_error("no\n%s\nin\n%s", part, text->str);
}

static void assert_row(const GPtrArray *tables, int table, int row, const char *expected)
{
    const ExperimentTable *chosen = g_ptr_array_index(tables, table);
    g_autofree char *joined = g_strjoinv("|", g_ptr_array_index(chosen->rows, row));
    g_assert_cmpstr(joined, ==, expected);
}

static void test_cells(void)
{
    g_autoptr(ExperimentSummary) summary = sample_summary();
    g_autoptr(GPtrArray) tables = experiment_tables(summary);
    g_assert_cmpuint(tables->len, ==, 7);
    assert_row(tables, 0, 0, "3|3|1|1|1|1|1|0");
    assert_row(tables, 0, 2, "All|3|1|1|1|2|1|1");
    assert_row(tables, 1, 0, "3|10|10|5|5|2|2");
    assert_row(tables, 1, 1, "4|–|–|–|–|–|–");
    assert_row(tables, 2, 0, "3|5×10⁻⁹|1×10⁻¹²");
    assert_row(tables, 4, 0, "3|1|1|4|4|0.25|0.25");
    assert_row(tables, 6, 0, "3|4|75 %|50 %|100 %|100 %|100 %");
}

static void test_alignment(void)
{
    g_autoptr(TextTable) table = text_table_new("lrr");
    text_table_add_heading(table, "", 1);
    text_table_add_heading(table, "heading", 2);
    static const char *const cells[] = {"次数", "1", "22", "é", "333", ""};
    for (size_t k = 0; k < G_N_ELEMENTS(cells); k++)
        text_table_add(table, cells[k]);
    g_autoptr(GString) out = g_string_new(NULL);
    text_table_write(table, out);
    g_assert_cmpstr(out->str, ==,
                    "      ─ heading ─\n"
                    "次数        1  22\n"
                    "é         333\n");
}

static void test_csv(void)
{
    g_autoptr(ExperimentSummary) summary = sample_summary();
    g_autoptr(GString) out = g_string_new(NULL);
    experiment_write_csv(out, summary);
    assert_contains(out, "degree,variant,method,problems,reached_best,compared,close,close_smaller,"
                         "close_equal,not_close,not_close_smaller,seconds,iterations,"
                         "refinement_iterations,seconds_per_iteration,remainder\n");
    assert_contains(out, "\n3,published,sylvester,4,2,4,3,1,1,1,0,0.01,5,0,0.002,1e-12\n");
    assert_contains(out, "\n4,published,bezout,1,0,1,0,0,0,1,0,,,,,\n");
    assert_contains(out, "\n4,stabilised,auto,1,1,,,,,,,,,,,\n");
}

static void test_json(void)
{
    g_autoptr(ExperimentSummary) summary = sample_summary();
    g_autoptr(GString) out = g_string_new(NULL);
    experiment_write_json(out, summary);
    assert_contains(out,
                    "{\"problems\":5,\"refused\":0,\"close_within\":0.5,\"rows\":[{\"degree\":3,"
                    "\"variant\":\"published\",\"method\":\"bezout\",\"problems\":4,");
    assert_contains(out, "\"not_close_smaller\":0,\"seconds\":null,");
    assert_contains(out, "\"totals\":[{\"variant\":\"published\",\"method\":\"bezout\","
                         "\"problems\":5,\"reached_best\":3,");
}

static void test_cases(void)
{
    ExperimentCase record = sample_case(3, 2, 1.5, 1);
    g_autoptr(GString) out = g_string_new(NULL);
    experiment_write_case_header(out, NULL);
    experiment_write_case_csv(out, &record, NULL);
    assert_contains(out, "name,degree,variant,method,status,perturbation,best,iterations,"
                         "refinement_iterations,seconds,remainder\n");
    assert_contains(out, "'=1+1");
    assert_contains(out, ",3,published,sylvester,diverged,1.5,1,5,0,0.01,1e-12\n");
    assert_contains(out, ",3,stabilised,auto,converged,1,1,3,1,0.001,0\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tables/cells", test_cells);
    g_test_add_func("/tables/alignment", test_alignment);
    g_test_add_func("/tables/csv", test_csv);
    g_test_add_func("/tables/json", test_json);
    g_test_add_func("/tables/cases", test_cases);
    return g_test_run();
}
