/* A document keeps the text of each row; a coefficient file keeps what the text means. */
#include "config.h"

#include "app/model/saving.h"

#include "app/model/file-watch.h"
#include "io/base/file.h"
#include "io/document/problem-json.h"
#include "io/write/poly-writer.h"

#include <glib/gi18n.h>

gboolean saving_is_coefficient_file(const char *path)
{
    return file_has_extension(path, "txt csv tsv tab dat");
}

static GString *write_coefficients(const GPtrArray *typed, const char *path, GError **error)
{
    g_autoptr(GPtrArray) rows = poly_row_array_new();
    for (guint k = 0; k < typed->len; k++) {
        const PolyRow *source = g_ptr_array_index(typed, k);
        g_autoptr(GError) mistake = NULL;
        PolyRow *row = poly_row_parse(source->text, ORDER_UNSTATED, &mistake);
        if (g_error_matches(mistake, READ_ERROR, READ_ERROR_EMPTY))
            continue;
        if (!row) {
            g_set_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                        _("row %u has a mistake, which only a .gpgcd document can hold"), k + 1);
            return NULL;
        }
        if (!row->name)
            row->name = g_strdup(source->name);
        g_ptr_array_add(rows, row);
    }
    return coefficients_write(rows, coefficient_format_for(path));
}

/* The rows can grow past the readers' limits, and such a file could not be opened again. */
static gboolean is_within_limits(const GString *text, const char *path, GError **error)
{
    g_autoptr(Reading) reading = reading_new();
    g_autoptr(GError) refusal = NULL;
    read_bytes(reading, text->str, text->len, path, &(ReadOptions){.for_editing = TRUE}, &refusal);
    if (!g_error_matches(refusal, READ_ERROR, READ_ERROR_LIMIT))
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&refusal));
    return FALSE;
}

char *saving_write(const Snapshot *snapshot, GError **error)
{
    const char *path = snapshot->path;
    g_autoptr(GString) text = saving_is_coefficient_file(path)
                                  ? write_coefficients(snapshot->rows, path, error)
                                  : document_write(snapshot->rows, &snapshot->settings);
    gboolean is_saved =
        text && is_within_limits(text, path, error) && file_save(path, text->str, text->len, error);
    return is_saved ? file_checksum(text->str, text->len) : NULL;
}
