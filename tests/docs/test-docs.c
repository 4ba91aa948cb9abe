/* Runs the commands that README.md and the pages under docs/ show, and checks what they print.
 *
 * In a ```console block, "$ " starts a command, "> " continues it, and the other lines are what it
 * prints on both streams, as transcript.h reads them. If none are shown, its status must be 0.
 * "$ cat FILE" makes a missing file from the lines shown, and so does a fence with file=FILE.
 * A fence with needs=PROGRAM makes the page a skip where that is missing, after the rest has run.
 * One shell runs a whole page, in a
 * fresh folder with a copy of data/examples. */
#include "transcript.h"

#include <locale.h>
#include <string.h>

/* Follows each command's output, with its status on the same line. */
#define MARK "\036"

typedef struct {
    int line;
    GString *command;
    GString *shown;
} Step;

typedef struct {
    GArray *steps;
    GString *missing; /* the programs without which blocks were left out */
} Page;

static const char *root;

static void step_clear(gpointer data)
{
    g_string_free(((Step *)data)->command, TRUE);
    g_string_free(((Step *)data)->shown, TRUE);
}

static Step *add_step(Page *page, int line, const char *command)
{
    Step step = {line, g_string_new(command), g_string_new(NULL)};
    g_array_append_val(page->steps, step);
    return &g_array_index(page->steps, Step, page->steps->len - 1);
}

static char *attribute_of(const char *fence, const char *key)
{
    const char *at = strstr(fence, key);
    return at ? g_strndup(at + strlen(key), strcspn(at + strlen(key), " ")) : NULL;
}

/* Reads the block whose fence is lines[first], and returns the index of its last line. */
static int read_block(Page *page, char **lines, int first)
{
    size_t indent = strspn(lines[first], " ");
    const char *fence = lines[first] + indent;
    g_autofree char *file = attribute_of(fence, " file=");
    g_autofree char *needed = attribute_of(fence, " needs=");
    g_autofree char *found = needed ? g_find_program_in_path(needed) : NULL;
    gboolean runs = g_str_has_prefix(fence, "```console") && (!needed || found);
    if (needed && !found)
        g_string_append_printf(page->missing, " %s", needed);

    g_autofree char *cat = file ? g_strconcat("cat ", file, NULL) : NULL;
    Step *step = cat ? add_step(page, first + 1, cat) : NULL;
    int k = first + 1;
    for (; lines[k] && !g_str_has_prefix(lines[k] + strspn(lines[k], " "), "```"); k++) {
        const char *line = lines[k] + MIN(indent, strspn(lines[k], " "));
        if (runs && g_str_has_prefix(line, "$ "))
            step = add_step(page, k + 1, line + 2);
        else if (runs && step && step->shown->len == 0 && g_str_has_prefix(line, "> "))
            g_string_append_printf(step->command, "\n%s", line + 2);
        else if (step)
            g_string_append_printf(step->shown, "%s\n", line);
        else if (runs)
            g_test_fail_printf("line %d: a console block starts with a command", k + 1);
    }
    return lines[k] ? k : k - 1;
}

static void append_step(GString *script, const Step *step)
{
    const char *command = step->command->str;
    if (g_regex_match_simple("^cat [\\w./-]+$", command, 0, 0) && step->shown->len > 0) {
        g_autofree char *contents = g_shell_quote(step->shown->str);
        const char *file = command + strlen("cat ");
        g_string_append_printf(script, "[[ -e %s ]] || printf %%s %s >%s\n", file, contents, file);
    }
    g_string_append_printf(script, "%s\nfinish_step $?\n", command);
}

static char *run_steps(const GArray *steps)
{
    g_autoptr(GString) script =
        g_string_new("exec 2>&1 </dev/null\n"
                     "set -o pipefail\n"
                     "finish_step() { echo \"" MARK "$1\"; return \"$1\"; }\n"
                     "page_folder=$(mktemp -d) && cd \"$page_folder\" || exit\n"
                     "trap 'rm -rf \"$page_folder\"' EXIT\n"
                     "export HOME=$page_folder\n"
                     "mkdir data && cp -r \"$1/data/examples\" data || exit\n");
    for (guint k = 0; k < steps->len; k++)
        append_step(script, &g_array_index(steps, Step, k));
    const char *words[] = {"bash", "-c", script->str, "bash", root, NULL};
    char *output = NULL;
    g_autoptr(GError) error = NULL;
    g_spawn_sync(NULL, (char **)words, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output, NULL, NULL,
                 &error);
    g_assert_no_error(error);
    return output;
}

static void check_steps(const char *name, const GArray *steps, char *output)
{
    for (guint k = 0; k < steps->len; k++) {
        const Step *step = &g_array_index(steps, Step, k);
        char *mark = strstr(output, MARK);
        if (mark)
            *mark = '\0';
        gboolean right =
            mark &&
            (step->shown->len > 0 ? transcript_matches(step->shown->str, output) : mark[1] == '0');
        if (!right) {
            g_printerr("%s:%d: $ %s\nThe page shows:\n%sThe command printed:\n%s\n", name,
                       step->line, step->command->str, step->shown->str, output);
            g_test_fail();
        }
        if (!mark)
            return;
        output = strchr(mark + 1, '\n') + 1;
    }
}

static void test_page(gconstpointer name)
{
    g_autofree char *path = g_build_filename(root, name, NULL);
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(steps, step_clear);
    g_autoptr(GString) missing = g_string_new(NULL);
    Page page = {steps, missing};
    for (int k = 0; lines[k]; k++)
        if (g_str_has_prefix(lines[k] + strspn(lines[k], " "), "```"))
            k = read_block(&page, lines, k);

    g_autofree char *output = run_steps(steps);
    check_steps(name, steps, output);
    g_test_message("%u commands run", steps->len);
    if (missing->len > 0 && !g_test_failed())
        g_test_skip_printf("some blocks were not run, for want of:%s", missing->str);
}

static void test_matching(void)
{
    static const struct {
        const char *shown;
        const char *printed;
        gboolean matches;
    } cases[] = {
        {"a  b\n\nc", "a b\nc\n", TRUE},
        {"a\nb", "a b", FALSE},
        {"a", "a\nb", FALSE},
        {"x − 5.098906", "x − 5.098911", TRUE},
        {"x − 5.098906", "x + 5.098906", FALSE},
        {"5.0989", "5.0999", FALSE},
        {"100000", "100001", FALSE},
        {"Δ 1.2×10⁻¹⁵", "Δ 0", TRUE},
        {"Δ 1.2×10⁻⁵", "Δ 1.2×10⁻⁶", FALSE},
        {"in 0.12 ms.", "in 1.5 s.", TRUE},
        {"2 steps", "3 steps", FALSE},
        {"Steps: ….", "Steps: 3.", TRUE},
        {"a…d", "abcd", TRUE},
        {"a…d", "ab\ncd", FALSE},
        {"a\n…\nd", "a\nb\nc\nd", TRUE},
        {"a\n…\nd", "a\nd", TRUE},
        {"a\n…\nd", "a\nb\ncd", FALSE},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++)
        if (transcript_matches(cases[k].shown, cases[k].printed) != cases[k].matches)
            g_test_fail_printf("wrong about “%s” and “%s”", cases[k].shown, cases[k].printed);
}

static void add_pages(const char *place)
{
    g_autofree char *path = g_build_filename(root, place, NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    g_assert_nonnull(folder);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *test = g_strconcat("/pages/", place, name, NULL);
        if (g_str_has_suffix(name, ".md"))
            g_test_add_data_func_full(test, g_strconcat(place, name, NULL), test_page, g_free);
    }
}

int main(int argc, char **argv)
{
    setlocale(LC_CTYPE, "");
    g_test_init(&argc, &argv, NULL);
    if (argc != 3)
        g_error("usage: test-docs SOURCE-FOLDER GPGCD");
    g_autofree char *source = g_canonicalize_filename(argv[1], NULL);
    g_autofree char *program = g_canonicalize_filename(argv[2], NULL);
    g_autofree char *programs = g_path_get_dirname(program);
    g_autofree char *search_path = g_strconcat(programs, ":", g_getenv("PATH"), NULL);
    g_setenv("PATH", search_path, TRUE);
    root = source;

    g_test_add_func("/matching", test_matching);
    add_pages("");
    add_pages("docs/");
    return g_test_run();
}
