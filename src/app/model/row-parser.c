/* One job at a time takes copies of all pending texts. What is typed meanwhile waits for the next.
 */
#include "app/model/row-parser.h"

typedef struct {
    PolyRow *parsed;
    GError *error;
} Parse;

static void parse_free(gpointer data)
{
    Parse *parse = data;
    g_clear_pointer(&parse->parsed, poly_row_free);
    g_clear_error(&parse->error);
    g_free(parse);
}

/* Returns a table from each text to its Parse. */
static gpointer parse_texts(Job *job, gpointer input, GError **error)
{
    GPtrArray *texts = input;
    GHashTable *parses = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, parse_free);
    for (guint k = 0; k < texts->len && !job_should_stop(job); k++) {
        Parse *parse = g_new0(Parse, 1);
        parse->parsed = poly_row_parse(texts->pdata[k], ORDER_UNSTATED, &parse->error);
        if (g_error_matches(parse->error, READ_ERROR, READ_ERROR_EMPTY))
            g_clear_error(&parse->error);
        g_hash_table_insert(parses, g_steal_pointer(&texts->pdata[k]), parse);
    }
    return parses;
}

static void store_parses(gpointer owner, gpointer parses, const GError *error)
{
    RowParser *parser = owner;
    for (guint k = 0; k < g_list_model_get_n_items(parser->rows); k++) {
        g_autoptr(InputRow) row = g_list_model_get_item(parser->rows, k);
        const Parse *parse = row->pending ? g_hash_table_lookup(parses, row->text) : NULL;
        if (parse)
            input_row_set_parse(row, parse->parsed, parse->error);
    }
    parser->parsed(parser->owner);
}

void row_parser_update(RowParser *parser)
{
    static const JobType type = {
        .work = parse_texts,
        .done = store_parses,
        .free_input = (GDestroyNotify)g_ptr_array_unref,
        .free_output = (GDestroyNotify)g_hash_table_unref,
    };
    if (parser->job)
        return;
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    for (guint k = 0; k < g_list_model_get_n_items(parser->rows); k++) {
        g_autoptr(InputRow) row = g_list_model_get_item(parser->rows, k);
        if (row->pending)
            g_ptr_array_add(texts, g_strdup(row->text));
    }
    if (texts->len > 0)
        job_start(&parser->job, &type, g_steal_pointer(&texts), parser);
}
