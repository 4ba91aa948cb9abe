/* The tables of large inputs. */
#include "large-inputs.h"

#include <string.h>

#define TEN(text) text text text text text text text text text text
#define JSON "{\"polynomials\": ["

enum {
    MIB = 1 << 20
};

const LargeInput inputs_at_limits[] = {
    {"degree/power/at", "a.txt", "x^5000 + 1", "", 0, ""},
    {"degree/power/above", "a.txt", "x^5001 + 1", "", 0, "", "5000"},
    {"degree/power/huge", "a.txt", "(x + 1)^", "9", 30, "", "5000"},
    {"degree/power/nested", "a.txt", "((x^100)^100)^100", "", 0, "", "5000"},
    {"degree/product/at", "a.txt", "(x + 0.001)", "*x", 4999, ""},
    {"degree/product/above", "a.txt", "(x + 0.001)", "*x", 5000, "", "5000"},
    {"degree/sum/at", "a.txt", "1", " + 2x^#", 5001, ""},
    {"degree/list/at", "a.txt", "[0, 0, ", "1, ", 5000, "1]"},
    {"degree/list/above", "a.txt", "[", "1, ", 5001, "1]", "5000"},
    {"degree/list/huge", "a.txt", "", "1 ", 2 * MIB, "", "5000"},
    {"degree/row/at", "a.csv", "", "1,", 5001, ""},
    {"degree/row/above", "a.csv", "", "1,", 5002, "", "5000"},
    {"degree/row/huge", "a.csv", "", "1,", 2 * MIB, "", "5000"},
    {"degree/column/at", "a.csv", "", "1\n", 5001, ""},
    {"degree/column/above", "a.csv", "", "1\n", 5002, "", "5000"},
    {"degree/heading", "a.csv", "x^999999999,x^0\n1,2", "", 0, "", "5000"},
    {"degree/label", "a.csv", "power,F\n999999999,1\n0,1", "", 0, "", "5000"},
    {"degree/json/at", "a.json", JSON "[", "1,", 5000, "1]]}"},
    {"degree/json/huge", "a.json", JSON "[", "1,", 4 * MIB, "1]]}", "5000"},
    {"degree/mpsolve", "a.pol", "Degree=2000000000; Sparse;", "", 0, "", "5000"},

    {"polynomials/text/at", "a.txt", "", "x - #\n", 10000, ""},
    {"polynomials/text/above", "a.txt", "", "x - #\n", 10001, "", "10000"},
    {"polynomials/text/huge", "a.txt", "", "x-1\n", 2 * MIB, "", "10000"},
    {"polynomials/list/huge", "a.txt", "[", "x,", MIB / 2, "x]", "10000"},
    {"polynomials/table/at", "a.csv", "", "1,2,#\n", 10000, ""},
    {"polynomials/table/above", "a.csv", "", "1,2,#\n", 10001, "", "10000"},
    {"polynomials/json/at", "a.json", JSON, "[1,#],", 9999, "[1]]}"},
    {"polynomials/json/huge", "a.json", JSON, "[1],", 4 * MIB, "[1]]}", "10000"},

    {"coefficients/text/at", "a.txt", "", "x^4999 + #\n", 400, ""},
    {"coefficients/text/above", "a.txt", "", "x^4999 + #\n", 400, "1", "2000000"},
    {"coefficients/text/huge", "a.txt", "", "x^5000\n", 10000, "", "2000000"},
    {"coefficients/table/at", "a.csv", "", TEN(TEN("1,2,")) "\n", 10000, ""},
    {"coefficients/table/huge", "a.csv", "", TEN(TEN("1,2,3,4,5,6,")) "\n", 3600, "", "2000000"},
    {"coefficients/json", "a.json", JSON, "\"x^5000\",", 9999, "[1]]}", "2000000"},

    {"nesting/at", "a.txt", TEN(TEN("((")) "x", ")", 200, ""},
    {"nesting/above", "a.txt", TEN(TEN("((")) "(x", ")", 201, "", "200"},
    {"nesting/sum", "a.txt", "", "(", MIB, "x", "200"},
    {"nesting/list", "a.txt", "", "[", MIB, "1", "200"},
    {"nesting/tuple", "a.txt", "", "(1, ", MIB, "1", "200"},
    {"nesting/call", "a.txt", "", "array(", MIB / 4, "1", "200"},
    {"nesting/root", "a.txt", "", "√", MIB / 2, "2", "200"},
    {"nesting/fraction", "a.txt", "", "\\frac", MIB / 4, "12", "200"},
    {"nesting/json", "a.json", "{\"other\": ", "[", 60 * MIB, "", "200"},
    {"nesting/signs", "a.txt", "x + ", "-", MIB, "1"},

    {"work/powers", "a.txt", "x", " + (x/2 + 0.5)^1000", 100000, "", "operations"},
    {"work/names", "a.txt", "f = x^5000 + 1\ng = f", "+f", MIB / 2, "", "operations"},

    {"lines/table", "a.csv", "", ",,\n", 4 * MIB, "1", "1100000"},
    {"keys/json", "a.json", "{", "\"key\":1,", 4 * MIB, "}", "10000"},

    {"fault/after-lists", "a.txt", "", "[" TEN(TEN("1.2345678901234567, -#.5, ")) "1]\n", 9900, "@",
     "“@”"},
    {"fault/after-rows", "a.txt", "", TEN(TEN("1.2345678901234567 -#.5 ")) "\n", 9900, "@", "“@”"},
    {"fault/after-fractions", "a.txt", "", "f# = np.array([" TEN(TEN("1/3, 1.5-#j, ")) "1])\n",
     9900, "@", "“@”"},
    {"numbers/text", "a.txt", "", "[" TEN(TEN("1/3, ")) "1]\n", 120000, "", "2200000"},
    {"numbers/table", "a.csv", "", TEN(TEN("sqrt(2),")) "\n", 75000, "", "2200000"},
    {"numbers/json", "a.json", JSON, "[" TEN(TEN("\"1/3\",")) "1],", 100000, "[1]]}", "4400000"},
    {"lines/empty", "a.txt", "", "\n", 60 * MIB, "x", "4400000"},
    {"lines/titles", "a.txt", "", "a title of a few words\n", 2 * MIB, "x", "60000"},
    {"lines/long-titles", "a.txt", "", TEN(TEN("déjà vu ")) "\n", 60000, "x", "60000"},
    {"stretch/word", "a.txt", "", "a", 60 * MIB, "", "2000000"},
    {"stretch/number", "a.pol", "dri 0 1 ", "1", 60 * MIB, "", "2000000"},
    {"stretch/quotes", "a.csv", "", "\"", 60 * MIB, "", "2000000"},
    {"displays/at", "a.txt", "", "   3     2\n1 x - 3 x + 2 x - #\n", 10000, ""},
    {"displays/ruled", "a.txt", "", "x^2 - #\n" TEN("--------") "\n", 10000, ""},
    {"displays/in-vain", "a.txt", "", "x" TEN("  ") "\n" TEN("--") "\n", MIB, "", "10000"},

    {"displays/wide", "a.txt", "", TEN(TEN(TEN(" "))) "2\n" TEN(TEN(TEN("x"))) "\n", 30000, "",
     "60000"},

    {"size/at", "a.txt", "x", "\n%.." TEN("......"), MIB - 1, "\n  " TEN("      ")},
    {"size/above", "a.txt", "x", "\n%.." TEN("......"), MIB, "", "64 MiB"},
    {NULL},
};

const LargeInput inputs_that_grow[] = {
    {"lines of sums", "a.txt", "", TEN("1.25x^12 - #.5x^3 + ") "1\n", 900, ""},
    {"one long sum", "a.txt", "", "1.25x^12 - #.5x^3 + ", 10000, "1"},
    {"statements on one line", "a.m", "", "p# = [" TEN("1.25 -#.5 ") "]; ", 900, ""},
    {"Maple list", "a.mpl", "F := [", TEN("1.25*x^12-#.5*x^3+") "1,\n", 900, "x];"},
    {"comments and titles", "a.txt", "", "% the first run\nLast trial #\n", 5000, "x"},
    {"numbers between blanks", "a.txt", "", TEN(TEN("1.25 -#.5 ")) "\n", 900, ""},
    {"CSV in rows", "a.csv", "", "F#" TEN(TEN(",1.25,-#.5")) "\n", 900, ""},
    {"CSV in columns", "a.csv", "power" TEN(TEN(";F")) "\n", "#" TEN(TEN(";-#,5")) "\n", 500, ""},
    {"JSON", "a.json", JSON, "[" TEN(TEN("1.25,-#.5,")) "1],", 900, "[1]]}"},
    {"MPSolve", "a.pol", "Degree=1; Real;\n", "! a remark\n", 200000, "1 2"},
    {NULL},
};

GString *large_input_make(const LargeInput *input, int count)
{
    GString *text = g_string_new(input->head);
    gsize start = text->len, size = strlen(input->piece) * count;
    gboolean is_numbered = strchr(input->piece, '#') != NULL;
    for (int k = 0; k < (is_numbered ? count : MIN(count, 1)); k++)
        for (const char *at = input->piece; *at; at++)
            if (*at == '#')
                g_string_append_printf(text, "%d", k);
            else
                g_string_append_c(text, *at);
    while (!is_numbered && text->len - start < size)
        g_string_append_len(text, text->str + start,
                            MIN(text->len - start, size - (text->len - start)));
    return g_string_append(text, input->tail);
}
