/* Writes archives with libarchive. */
#include "archives.h"

#include <archive.h>
#include <archive_entry.h>

static la_ssize_t append(struct archive *archive, void *bytes, const void *data, size_t size)
{
    g_byte_array_append(bytes, data, size);
    return (la_ssize_t)size;
}

GBytes *archive_make(const ArchiveMember *members, gboolean is_packed)
{
    GByteArray *bytes = g_byte_array_new();
    struct archive *archive = archive_write_new();
    archive_write_set_format_zip(archive);
    archive_write_set_options(archive, is_packed ? "compression-level=1" : "compression=store");
    archive_write_set_bytes_per_block(archive, 0);
    g_assert_cmpint(archive_write_open(archive, bytes, NULL, append, NULL), ==, ARCHIVE_OK);
    for (; members->name; members++) {
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, members->name);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, span_size(members->data));
        g_assert_cmpint(archive_write_header(archive, entry), ==, ARCHIVE_OK);
        archive_write_data(archive, members->data.start, span_size(members->data));
        archive_entry_free(entry);
    }
    archive_write_free(archive);
    return g_byte_array_free_to_bytes(bytes);
}

GBytes *xlsx_make(Span sheet, Span strings, Span styles, gboolean is_packed)
{
    const ArchiveMember members[] = {
        {"xl/workbook.xml", span_of("<w><sheet name='A' id='1'/></w>")},
        {"xl/_rels/workbook.xml.rels",
         span_of("<r><R Id='1' Type='/worksheet' Target='a'/><R Type='/sharedStrings' Target='b'/>"
                 "<R Type='/styles' Target='c'/></r>")},
        {"xl/a", sheet},
        {"xl/b", span_size(strings) > 0 ? strings : span_of("<sst/>")},
        {"xl/c", span_size(styles) > 0 ? styles : span_of("<styleSheet/>")},
        {NULL}};
    return archive_make(members, is_packed);
}

GBytes *saved_file(const char *name)
{
    char *data = NULL;
    gsize size = 0;
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "saved", name, NULL);
    g_assert_true(g_file_get_contents(path, &data, &size, NULL));
    return g_bytes_new_take(data, size);
}
