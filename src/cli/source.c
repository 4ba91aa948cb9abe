/* Walks through the operands, with one file open at a time. */
#include "cli/source.h"

#include "cli/input.h"
#include "io/file.h"
#include "io/lines.h"
#include "io/problem-json.h"

struct Source {
    const Arguments *arguments;
    guint opened; /* how many of the operands */
    const char *path;
    LineReader *lines;
    GBytes *maple;
    int maple_count;
    int maple_taken;
};

Source *source_new(const Arguments *arguments)
{
    Source *source = g_new0(Source, 1);
    source->arguments = arguments;
    return source;
}

static void close_file(Source *source)
{
    g_clear_pointer(&source->lines, line_reader_free);
    g_clear_pointer(&source->maple, g_bytes_unref);
}

void source_free(Source *source)
{
    close_file(source);
    g_free(source);
}

static Reading *read_maple(GBytes *text, const char *path, const Arguments *arguments, int number,
                           GError **error)
{
    ReadOptions options = arguments->read;
    options.problem = number;
    g_autoptr(Reading) reading = reading_new();
    if (!read_bytes(reading, g_bytes_get_data(text, NULL), g_bytes_get_size(text), path, &options,
                    error))
        return NULL;
    return g_steal_pointer(&reading);
}

static gboolean open_file(Source *source, GError **error)
{
    if (!file_has_extension(source->path, "mpl")) {
        source->lines = line_reader_open(source->path, error);
        return source->lines != NULL;
    }
    g_autoptr(GBytes) text = file_load(source->path, error);
    g_autoptr(Reading) first =
        text ? read_maple(text, source->path, source->arguments, 1, error) : NULL;
    if (!first)
        return FALSE;
    source->maple = g_steal_pointer(&text);
    source->maple_count = first->problem_count;
    source->maple_taken = 0;
    return TRUE;
}

static gboolean next_line(Source *source, Entry *entry)
{
    const char *line;
    gsize length;
    LineStatus status = line_reader_next(source->lines, &line, &length, &entry->error);
    if (status == LINE_READ)
        entry->text = g_bytes_new(line, length);
    if (status == LINE_READ || status == LINE_TOO_LONG)
        entry->line = line_reader_number(source->lines);
    else
        close_file(source);
    return status != LINE_END;
}

gboolean source_next(Source *source, Entry *entry)
{
    const GArray *operands = source->arguments->operands;
    for (;;) {
        entry->path = source->path;
        if (source->lines && next_line(source, entry))
            return TRUE;
        if (source->maple && source->maple_taken < source->maple_count) {
            entry->text = g_bytes_ref(source->maple);
            entry->number = ++source->maple_taken;
            return TRUE;
        }
        close_file(source);
        if (source->opened == operands->len)
            return FALSE;
        entry->path = source->path = g_array_index(operands, Operand, source->opened++).text;
        if (!open_file(source, &entry->error))
            return TRUE;
    }
}

gboolean source_is_ready(const Source *source)
{
    return source->lines ? line_reader_is_ready(source->lines)
                         : source->maple && source->maple_taken < source->maple_count;
}

void entry_clear(Entry *entry)
{
    g_clear_pointer(&entry->text, g_bytes_unref);
    g_clear_error(&entry->error);
}

Problem *entry_read(const Entry *entry, const Arguments *arguments, char **name, Options *options,
                    GError **error)
{
    *name = NULL;
    if (entry->error) {
        g_propagate_error(error, g_error_copy(entry->error));
        return NULL;
    }
    g_autoptr(Problem) problem = problem_new();
    arguments_apply(arguments, 0, problem, options);
    if (entry->line > 0) {
        if (!problem_read_json(g_bytes_get_data(entry->text, NULL), g_bytes_get_size(entry->text),
                               arguments->read.order, name, problem, options, error))
            return NULL;
    } else {
        g_autofree char *file = g_filename_display_basename(entry->path);
        *name = g_strdup_printf("%s#%d", file, entry->number);
        g_autoptr(Reading) reading =
            read_maple(entry->text, entry->path, arguments, entry->number, error);
        if (!reading)
            return NULL;
        reading_apply(reading, problem, options);
    }
    if (arguments->override)
        arguments_apply(arguments, 0, problem, options);
    return g_steal_pointer(&problem);
}

char *entry_describe(const Entry *entry, const GError *error)
{
    const char *file = input_source_name(entry->path);
    if (entry->line == 0 || read_error_place(error).line > 0)
        return read_error_describe(error, file, MAX(entry->line, 1));
    g_autofree char *place = g_strdup_printf("%s:%" G_GINT64_FORMAT ":1", file, entry->line);
    return read_error_describe(error, place, 1);
}
